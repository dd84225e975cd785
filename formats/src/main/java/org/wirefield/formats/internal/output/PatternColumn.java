package org.wirefield.formats.internal.output;

import java.util.Locale;
import org.wirefield.solver.FarField;
import org.wirefield.solver.Polarization;

/** The real-valued columns of a pattern, under the names that they have in both JSON and CSV. */
enum PatternColumn {
    THETA("thetaDeg"),
    PHI("phiDeg"),
    GAIN("gainDbi"),
    DIRECTIVITY("directivityDbi"),
    REALISED_GAIN("realisedGainDbi"),
    VERTICAL("verticalGainDbi"),
    HORIZONTAL("horizontalGainDbi"),
    RIGHT_HAND("rightHandGainDbi"),
    LEFT_HAND("leftHandGainDbi"),
    MAJOR_AXIS("majorAxisGainDbi"),
    MINOR_AXIS("minorAxisGainDbi"),
    AXIAL_RATIO("axialRatioDb"),
    TILT("tiltDeg");

    private final String label;

    PatternColumn(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    double of(FarField field) {
        return switch (this) {
            case THETA -> field.theta();
            case PHI -> field.phi();
            case GAIN -> field.gainDbi();
            case DIRECTIVITY -> field.directivityDbi();
            case REALISED_GAIN -> field.realisedGainDbi();
            case VERTICAL -> field.gainDbi(field.eTheta());
            case HORIZONTAL -> field.gainDbi(field.ePhi());
            case RIGHT_HAND -> field.gainDbi(Polarization.of(field).rightHand());
            case LEFT_HAND -> field.gainDbi(Polarization.of(field).leftHand());
            case MAJOR_AXIS -> field.gainDbi(Polarization.of(field).majorAxis());
            case MINOR_AXIS -> field.gainDbi(Polarization.of(field).minorAxis());
            case AXIAL_RATIO -> Polarization.of(field).axialRatioDb();
            case TILT -> Polarization.of(field).tiltDegrees();
        };
    }

    static String sense(FarField field) {
        return Polarization.of(field).sense().name().toLowerCase(Locale.ROOT);
    }
}
