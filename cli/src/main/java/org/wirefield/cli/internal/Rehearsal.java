package org.wirefield.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs a few models once, so that a launcher can archive the classes that a typical run loads. */
public final class Rehearsal {
    private static final List<String> MODELS = List.of("""
            title: "Rehearsal"  # Quotes and comments load classes of their own.
            parameters: {half: lambda / 4}
            frequency: {from: 100 MHz, to: 110 MHz, points: 21}
            wires:
              - {name: rod, line: {from: [0, 0, -half], to: [0, 0, half]}, diameter: 1 cm, material: aluminum}
              - {name: loop, circle: {radius: half / 2}, radius: 2 mm}
            ports:
              - {name: rod, wire: rod, at: 50%}
              - {name: loop, wire: loop, at: 0%, phase: 90}
            patterns: [{type: azimuth, step: 10}]
            """, """
            CM Rehearsal
            SY h=5
            GW 1 11 0 -5 h 0 5 h #12
            GW 2 3 0 5 h 0 5 h-1 1mm
            GM 2 1 0 0 0 3 0 0 0
            GE 1
            LD 5 0 0 0 5.8e7
            LD 4 3 6 6 0 10
            TL 1 6 3 6 50 0
            EX 0 1 6 0 1 0
            FR 0 1 0 0 14
            RP 0 10 1 1000 0 0 10 0
            GN 2 0 0 0 13 0.005
            RP 0 10 1 1000 0 0 10 0
            """, """
            CM Large enough to unpack and load OpenBLAS
            GW 1 1 0 0 0 0 0 0.4 0.001
            GM 1 19 0 0 0 0.6 0 0 0
            GM 20 15 0 0 0 0 0.6 0 0
            EX 0 1 1 0 1 0
            """);

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Path file = Files.createTempFile("wirefield", ".model");
        Path printout = Files.createTempFile("wirefield", ".out");
        try {
            for (String model : MODELS) {
                Files.writeString(file, model);
                Main.execute(nowhere, nowhere, "run", file.toString(), "--tolerance", "1%");
                Main.execute(nowhere, nowhere, "run", file.toString(), "--json", "-");
                Main.execute(nowhere, nowhere, "engine", "-i", file.toString(), "-o", printout.toString());
            }
        } finally {
            Files.delete(file);
            Files.delete(printout);
        }
    }
}
