package org.wirefield.formats.internal.casefile;

import java.util.List;

/** The kinds of map in a case file, with the keys that each may have. The JSON Schema is tested against this. */
enum Section {
    CASE(
            "the case",
            "$schema format title parameters frequency lift wires surfaces gaps ports loads cables circuit sources ground patterns nearFields coupling runs"),
    RUN(
            "a run",
            "name parameters frequency wires surfaces gaps ports drive loads cables circuit sources ground patterns nearFields coupling"),
    RANGE("a range", "from to step points"),
    WIRE(
            "a wire",
            "name line polyline circle arc helix spiral radials group radius diameter material insulation ends joints transform copies"),
    LINE("a line", "from to"),
    POLYLINE("a polyline", "points closed"),
    CIRCLE("a circle", "center radius diameter normal start"),
    ARC("an arc", "center radius diameter normal start from to"),
    HELIX("a helix", "base axis start radius diameter secondRadius turns pitch height hand logarithmic"),
    SPIRAL("a spiral", "center normal start radius diameter turns hand logarithmic"),
    RADIALS("radials", "count length depth center azimuth lead"),
    SURFACE(
            "a surface",
            "name polygon disc box cylinder cone sphere paraboloid revolution mesh group material transform copies"),
    POLYGON("a polygon", "points holes"),
    DISC("a disc", "center radius diameter normal"),
    BOX("a box", "from to"),
    CONE("a cylinder or cone", "from to radius diameter open"),
    SPHERE("a sphere", "center radius diameter"),
    PARABOLOID("a paraboloid", "vertex axis focalLength radius diameter"),
    REVOLUTION("a surface of revolution", "center axis profile"),
    PROFILE("a curve of a profile", "line polyline circle arc"),
    MESH("a mesh", "file unit triangles"),
    SLOT("a feed across a slot", "from to width"),
    MATERIAL("a material", "conductivity permeability"),
    INSULATION("insulation", "radius diameter thickness permittivity conductivity"),
    JOINTS("joints", "intervals reach"),
    TRANSFORM("a transform", "move rotate mirror scale"),
    COPIES("copies", "total move rotate mirror scale"),
    ROTATE("a rotation", "axis angle about"),
    MIRROR("a mirror", "normal about"),
    GAP("a gap", "name wire surface at direction slot gap"),
    PORT("a port", "name wire surface at direction slot gap terminal voltage current phase reference"),
    DRIVE("a drive", "voltage current phase"),
    LOAD(
            "a load",
            "name wire surface at direction slot gap terminal from to perMetre material impedance series parallel trap rational"),
    IMPEDANCE("an impedance", "impedance series parallel trap rational"),
    ELEMENTS("a set of R, L and C", "resistance inductance capacitance"),
    TRAP("a trap", "inductance capacitance q"),
    RATIONAL("a rational impedance", "numerator denominator"),
    CABLE("a cable", "impedance velocityFactor loss dielectricLoss lossFrequency"),
    PART("a circuit part", "line stub balun branch transformer twoPort balanced"),
    FEEDER(
            "a transmission line",
            "from to length crossed cable impedance velocityFactor loss dielectricLoss lossFrequency"),
    STUB("a stub", "at end length cable impedance velocityFactor loss dielectricLoss lossFrequency"),
    BALUN("a balun", "from to length cable impedance velocityFactor loss dielectricLoss lossFrequency"),
    BRANCH("a branch", "from to impedance series parallel trap rational"),
    TRANSFORMER("a transformer", "from to ratio"),
    TWO_PORT("a two-port", "from to y11 y12 y21 y22"),
    BALANCED("a balanced connection", "load plus minus"),
    SOURCE("a source", "planeWave dipole current"),
    PLANE_WAVE("a plane wave", "theta phi eTheta ePhi"),
    DIPOLE("a dipole source", "position direction moment phase"),
    CURRENT("an impressed current", "wire shape amplitude phase"),
    GROUND("the ground", "model soil connected screen cliff"),
    SOIL("a soil", "permittivity conductivity"),
    SCREEN("a radial screen", "count radius wireRadius"),
    CLIFF("a cliff", "soil distance drop circular"),
    PATTERN("a pattern", "name type theta phi step"),
    NEAR_FIELD("a near field", "name points x y z distance phi scattered");

    private final String noun;
    private final String spaced;

    Section(String noun, String keys) {
        this.noun = noun;
        this.spaced = " " + keys + " ";
    }

    String noun() {
        return noun;
    }

    boolean allows(String key) {
        return key.indexOf(' ') < 0 && spaced.contains(" " + key + " ");
    }

    List<String> keys() {
        return List.of(spaced.strip().split(" "));
    }
}
