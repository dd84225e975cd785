package org.wirefield.formats.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import org.wirefield.analysis.internal.current.SurfaceGrid;
import org.wirefield.analysis.internal.pattern.Backscatter;
import org.wirefield.geometry.Vec3;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Solution;
import org.wirefield.solver.SurfaceCurrent;

/** The fields of a run that only surfaces and plane waves give. */
final class SurfaceJson {
    private SurfaceJson() {}

    /** @param solutions how many the result has, which share a number of points */
    static void write(JsonGenerator json, Solution solution, int solutions) throws IOException {
        Optional<Backscatter> back = Backscatter.of(solution);
        if (back.isPresent()) {
            json.writeObjectFieldStart("backscatter");
            json.writeNumberField("thetaDeg", back.get().wave().theta());
            json.writeNumberField("phiDeg", back.get().wave().phi());
            json.writeNumberField("crossSectionM2", back.get().total());
            json.writeNumberField("coPolarM2", back.get().coPolar());
            json.writeEndObject();
        }
        if (!solution.antenna().surfaces().isEmpty()) {
            json.writeArrayFieldStart("surfaceCurrents");
            for (SurfaceGrid grid : SurfaceGrid.forFiles(solution.antenna(), solutions)) {
                grid(json, grid, solution);
            }
            json.writeEndArray();
        }
    }

    private static void grid(JsonGenerator json, SurfaceGrid grid, Solution solution) throws IOException {
        json.writeStartObject();
        json.writeStringField("surface", grid.surface().name());
        json.writeNumberField("columns", grid.columns());
        json.writeArrayFieldStart("positionM");
        for (Vec3 p : grid.points()) {
            json.writeArray(new double[] {p.x(), p.y(), p.z()}, 0, 3);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("currentAPerM");
        for (Vec3 p : grid.points()) {
            SurfaceCurrent current = solution.surfaceCurrent(grid.surface().name(), p);
            json.writeStartArray();
            for (Complex part : new Complex[] {current.x(), current.y(), current.z()}) {
                json.writeArray(new double[] {part.re(), part.im()}, 0, 2);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
