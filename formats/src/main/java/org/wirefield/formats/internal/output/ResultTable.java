package org.wirefield.formats.internal.output;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wirefield.analysis.NoiseTemperature;
import org.wirefield.analysis.internal.current.LoadState;
import org.wirefield.analysis.internal.current.SurfaceGrid;
import org.wirefield.analysis.internal.current.WireCurrent;
import org.wirefield.analysis.internal.job.FieldPoints;
import org.wirefield.analysis.internal.job.JobResult;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.analysis.internal.job.RunResult;
import org.wirefield.analysis.internal.pattern.Backscatter;
import org.wirefield.analysis.internal.pattern.Pattern;
import org.wirefield.analysis.internal.pattern.PatternCut;
import org.wirefield.analysis.internal.pattern.PatternFigures;
import org.wirefield.analysis.internal.port.Coupling;
import org.wirefield.formats.internal.text.CsvWriter;
import org.wirefield.geometry.Vec3;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FarField;
import org.wirefield.solver.Load;
import org.wirefield.solver.NearField;
import org.wirefield.solver.Port;
import org.wirefield.solver.PortState;
import org.wirefield.solver.PowerBudget;
import org.wirefield.solver.Source;
import org.wirefield.solver.SurfaceCurrent;

/** The CSV tables. Each row starts with the index of its entry in the JSON's runs, the run's name and the frequency. */
enum ResultTable {
    PORTS(
            "ports.csv",
            "port,resistanceOhm,reactanceOhm,voltageReV,voltageImV,currentReA,currentImA,estimatedError,powerW,referenceOhm,reflectionRe,reflectionIm,swr,estimatedResistanceError"),
    FIGURES("figures.csv", FigureColumn.labels()),
    NOISE("noise.csv", "elevationDeg,temperatureK,gOverTDb"),
    MATRIX("impedance-matrix.csv", "row,column,resistanceOhm,reactanceOhm"),
    COUPLING("coupling.csv", "from,to,maximumDb,loadReOhm,loadImOhm,inputReOhm,inputImOhm"),
    POWER("power.csv", "inputW,radiatedW,lossW,conductorLossW,loadLossW,circuitLossW,groundLossW,efficiency,imbalance"),
    LOADS("loads.csv", "wire,at,resistanceOhm,reactanceOhm,currentReA,currentImA,voltageReV,voltageImV,powerW"),
    CURRENTS("currents.csv", "wire,at,xM,yM,zM,currentReA,currentImA,magnitudeA,phaseDeg"),
    SURFACE_CURRENTS(
            "surface-currents.csv", "surface,xM,yM,zM,jxReAPerM,jxImAPerM,jyReAPerM,jyImAPerM,jzReAPerM,jzImAPerM"),
    BACKSCATTER("backscatter.csv", "thetaDeg,phiDeg,crossSectionM2,coPolarM2"),
    PATTERNS("patterns.csv", "pattern,*,sense,eThetaReV,eThetaImV,ePhiReV,ePhiImV,crossSectionM2"),
    METRICS(
            "pattern-metrics.csv",
            "pattern,peakGainDbi,peakThetaDeg,peakPhiDeg,takeOffAngleDeg,beamwidthDeg,frontToBackDb,rippleDb"),
    NEAR_FIELDS(
            "near-fields.csv",
            "field,xM,yM,zM,exReVPerM,exImVPerM,eyReVPerM,eyImVPerM,ezReVPerM,ezImVPerM,hxReAPerM,hxImAPerM,hyReAPerM,hyImAPerM,hzReAPerM,hzImAPerM");

    private final String file;
    private final String columns;

    ResultTable(String file, String columns) {
        this.file = file;
        this.columns = columns;
    }

    String file() {
        return file;
    }

    /** Whether the run has anything for this table. */
    boolean concerns(Run run) {
        int ports = run.antenna().ports().size();
        return switch (this) {
            case PORTS -> ports > 0;
            case FIGURES -> run.antenna().sources().stream().noneMatch(Source.PlaneWave.class::isInstance);
            case NOISE -> run.requests().noise() != null;
            case MATRIX -> ports > 1;
            case COUPLING -> ports > 1 || !run.requests().coupled().isEmpty();
            case LOADS -> run.antenna().loads().stream().anyMatch(Load.Lumped.class::isInstance);
            case PATTERNS, METRICS -> !run.requests().patterns().isEmpty();
            case NEAR_FIELDS -> !run.requests().nearFields().isEmpty();
            case SURFACE_CURRENTS -> !run.antenna().surfaces().isEmpty();
            case BACKSCATTER -> Backscatter.concerns(run.antenna());
            case POWER, CURRENTS -> true;
        };
    }

    void write(JobResult result, Appendable out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        String patternColumns =
                Stream.of(PatternColumn.values()).map(PatternColumn::label).collect(Collectors.joining(","));
        csv.row(("run,runName,frequencyHz," + columns.replace("*", patternColumns)).split(",", -1));
        for (int i = 0; i < result.runs().size(); i++) {
            Rows rows = new Rows(csv, i, result.runs().get(i));
            switch (this) {
                case PORTS -> rows.ports();
                case FIGURES -> rows.figures();
                case NOISE -> rows.noise();
                case MATRIX -> rows.matrix();
                case COUPLING -> rows.coupling();
                case POWER -> rows.power();
                case LOADS -> rows.loads();
                case CURRENTS -> rows.currents(result.runs().size());
                case SURFACE_CURRENTS -> rows.surfaceCurrents(result.runs().size());
                case BACKSCATTER -> rows.backscatter();
                case PATTERNS -> rows.patterns();
                case METRICS -> rows.metrics();
                case NEAR_FIELDS -> rows.nearFields();
            }
        }
    }

    record Rows(CsvWriter csv, int index, RunResult run) {
        CsvWriter start() throws IOException {
            return csv.number(index)
                    .text(run.run().name())
                    .number(run.solution().frequency());
        }

        void ports() throws IOException {
            for (PortState port : run.solution().ports()) {
                start().text(port.port().name())
                        .complex(port.impedance())
                        .complex(port.voltage())
                        .complex(port.current());
                csv.number(port.estimatedError())
                        .number(port.power())
                        .number(port.port().referenceImpedance());
                csv.complex(port.reflection())
                        .number(Math.min(ResultJson.MOST_SWR, port.swr()))
                        .number(port.estimatedResistanceError())
                        .endRow();
            }
        }

        void figures() throws IOException {
            if (run.figures().isPresent()) {
                start();
                for (FigureColumn column : FigureColumn.values()) {
                    csv.number(column.of(run.figures().get(), run.solution()).orElse(Double.NaN));
                }
                csv.endRow();
            }
        }

        void noise() throws IOException {
            for (NoiseTemperature.Point point : run.noise()) {
                start().number(point.elevation())
                        .number(point.temperature())
                        .number(point.gainOverTemperatureDb())
                        .endRow();
            }
        }

        void matrix() throws IOException {
            List<Port> ports = run.solution().antenna().ports();
            Complex[][] z = run.solution().impedanceMatrix();
            for (int i = 0; i < z.length; i++) {
                for (int j = 0; j < z.length; j++) {
                    start().text(ports.get(i).name())
                            .text(ports.get(j).name())
                            .complex(z[i][j])
                            .endRow();
                }
            }
        }

        void coupling() throws IOException {
            for (Coupling pair : Coupling.between(run.coupled())) {
                start().text(pair.from()).text(pair.to()).number(pair.maximumDb());
                csv.complex(pair.load()).complex(pair.input()).endRow();
            }
        }

        void power() throws IOException {
            PowerBudget power = run.solution().power();
            start().number(power.input()).number(power.radiated()).number(power.loss());
            csv.number(power.conductorLoss()).number(power.loadLoss()).number(power.circuitLoss());
            csv.number(power.groundLoss())
                    .number(power.efficiency())
                    .number(power.imbalance())
                    .endRow();
        }

        void loads() throws IOException {
            for (LoadState load : LoadState.of(run.solution())) {
                start().text(load.gap().wire()).number(load.gap().at()).complex(load.impedance());
                csv.complex(load.current())
                        .complex(load.voltage())
                        .number(load.power())
                        .endRow();
            }
        }

        void currents(int solutions) throws IOException {
            for (WireCurrent current : WireCurrent.of(run.solution(), solutions)) {
                for (int i = 0; i < current.at().length; i++) {
                    Complex amperes = current.amperes().get(i);
                    start().text(current.wire().name()).number(current.at()[i]);
                    point(current.wire().curve().point(current.at()[i]));
                    csv.complex(amperes)
                            .number(amperes.abs())
                            .number(amperes.phaseDegrees())
                            .endRow();
                }
            }
        }

        void surfaceCurrents(int solutions) throws IOException {
            for (SurfaceGrid grid : SurfaceGrid.forFiles(run.solution().antenna(), solutions)) {
                for (Vec3 p : grid.points()) {
                    SurfaceCurrent current =
                            run.solution().surfaceCurrent(grid.surface().name(), p);
                    start().text(grid.surface().name())
                            .number(p.x())
                            .number(p.y())
                            .number(p.z());
                    csv.complex(current.x())
                            .complex(current.y())
                            .complex(current.z())
                            .endRow();
                }
            }
        }

        void backscatter() throws IOException {
            Backscatter back = Backscatter.of(run.solution()).orElse(null);
            if (back != null) {
                start().number(back.wave().theta()).number(back.wave().phi());
                csv.number(back.total()).number(back.coPolar()).endRow();
            }
        }

        void patterns() throws IOException {
            PatternColumn[] columns = PatternColumn.values();
            for (Pattern pattern : run.patterns()) {
                for (FarField field : pattern.fields()) {
                    start().text(pattern.name());
                    for (PatternColumn column : columns) {
                        csv.number(column.of(field));
                    }
                    csv.text(PatternColumn.sense(field)).complex(field.eTheta()).complex(field.ePhi());
                    csv.number(field.crossSection().orElse(Double.NaN)).endRow();
                }
            }
        }

        void metrics() throws IOException {
            for (Pattern pattern : run.patterns()) {
                PatternFigures figures =
                        PatternFigures.of(pattern, run.solution().antenna());
                FarField peak = figures.peak();
                start().text(pattern.name())
                        .number(peak.gainDbi())
                        .number(peak.theta())
                        .number(peak.phi());
                csv.number(figures.takeOffAngle().orElse(Double.NaN));
                csv.number(figures.cut()
                        .map(cut -> cut.beamwidth().orElse(Double.NaN))
                        .orElse(Double.NaN));
                csv.number(figures.cut()
                        .map(cut -> cut.frontToBackDb().orElse(Double.NaN))
                        .orElse(Double.NaN));
                csv.number(figures.cut().map(PatternCut::rippleDb).orElse(Double.NaN))
                        .endRow();
            }
        }

        void nearFields() throws IOException {
            for (FieldPoints request : run.run().requests().nearFields()) {
                for (NearField field : run.nearField(request)) {
                    start().text(request.name());
                    point(field.point());
                    csv.complex(field.ex()).complex(field.ey()).complex(field.ez());
                    csv.complex(field.hx())
                            .complex(field.hy())
                            .complex(field.hz())
                            .endRow();
                }
            }
        }

        private void point(Vec3 point) throws IOException {
            csv.number(point.x()).number(point.y()).number(point.z());
        }
    }
}
