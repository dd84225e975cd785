package org.wirefield.formats.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.TriangleMesh;

class MeshFilesTest {
    private static final double[] SQUARE = {0, 0, 0, 1.5, 0, 0, 1.5, 1, 0, 0, 0, 0, 1.5, 1, 0, 0, 1, 0};

    private static final String STL = """
            solid plate
             facet normal 0 0 1
              outer loop
               vertex 0 0 0
               vertex 1.5e+00 0 0
               vertex 1.5 1 0
              endloop
             endfacet
            endsolid plate
            solid
             facet normal -nan -nan -nan
              outer loop
               vertex 0 0 0
               vertex 1.5 1 0
               vertex 0 1 0
              endloop
             endfacet
            endsolid
            """;

    private static final String GMSH_2 = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $Nodes
            4
            1 0 0 0
            2 1.5 0 0
            3 1.5 1 0
            7 0 1 0
            $EndNodes
            $Elements
            2
            1 1 2 0 1 1 2
            2 3 2 0 1 1 2 3 7
            $EndElements
            """;

    private static final String GMSH_4 = """
            $MeshFormat
            4.1 0 8
            $EndMeshFormat
            $Nodes
            3 4 1 4
            0 1 0 1
            1
            0 0 0
            1 1 0 0
            2 1 1 3
            2
            3
            4
            1.5 0 0 1 0
            1.5 1 0 1 1
            0 1 0 0 1
            $EndNodes
            $Elements
            2 3 1 3
            0 1 15 1
            1 1
            2 1 2 2
            2 1 2 3
            3 1 3 4
            $EndElements
            """;

    private static byte[] binary() {
        ByteBuffer out = ByteBuffer.allocate(184).order(ByteOrder.LITTLE_ENDIAN);
        out.put(bytes("solid, though binary")).position(80).putInt(2);
        for (int i = 0; i < SQUARE.length; i++) {
            out.putFloat(96 + 50 * (i / 9) + 4 * (i % 9), (float) SQUARE[i]);
        }
        return out.array();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void everyKindOfFileGivesTheSameTrianglesHoweverItIsSaved() {
        List<byte[]> files = List.of(
                binary(),
                bytes(STL),
                bytes("\ufeff" + STL.toUpperCase(Locale.ROOT).replace("\n", "\r\n")),
                bytes(STL.replace('.', ',').replace('\n', '\r')),
                STL.getBytes(StandardCharsets.UTF_16),
                bytes(GMSH_2),
                bytes(GMSH_4.replace("\n", " \r\n")));
        assertThat(files)
                .allSatisfy(file -> assertThat(MeshFiles.parse("a", file)).isEqualTo(new TriangleMesh(SQUARE)));
    }

    @Test
    void aFaultIsRefusedWithItsLine() {
        assertThatThrownBy(() -> MeshFiles.parse("a", bytes(STL.replace("1.5e+00", "1.5mm"))))
                .hasMessageStartingWith("a:5: '1.5mm' stands where a number");
        assertThatThrownBy(() -> MeshFiles.parse("a", bytes(STL.substring(0, STL.indexOf("endsolid")))))
                .hasMessageContaining("the file ends where 'facet' or 'endsolid'");
        assertThatThrownBy(() -> MeshFiles.parse("a", Arrays.copyOf(binary(), 150)))
                .hasMessageContaining("announces 2 triangles and has room for 1");
        assertThatThrownBy(() -> MeshFiles.parse("a", bytes(GMSH_2.replace("3 7\n", "3 8\n"))))
                .hasMessageStartingWith("a:14: this element has node 8");
    }

    @Test
    void aDamagedFileIsReadOrRefusedAndNoCountIsTrusted() {
        Random random = new Random(16);
        int refused = 0;
        for (byte[] whole : List.of(binary(), bytes(STL), bytes(GMSH_2), bytes(GMSH_4))) {
            for (int trial = 0; trial < 300; trial++) {
                byte[] damaged = whole.clone();
                damaged[random.nextInt(damaged.length)] = (byte) (trial % 2 == 0 ? '9' : random.nextInt(256));
                try {
                    assertThat(MeshFiles.parse("a", damaged).triangles()).isBetween(1, 8);
                } catch (ModelException e) {
                    assertThat(e.origin().file()).isEqualTo("a");
                    refused++;
                }
            }
        }
        assertThat(refused).isGreaterThan(300);
    }

    @Test
    void aMeshMustLieInTheModelsFolder(@TempDir Path folder) throws IOException {
        Files.createDirectories(folder.resolve("model/cad"));
        Files.writeString(folder.resolve("model/cad/a.stl"), STL);
        Files.writeString(folder.resolve("outside.stl"), STL);
        MeshFiles files = new MeshFiles(folder.resolve("model/case.yaml").toString());
        assertThat(files.get("cad\\a.stl").triangles()).isEqualTo(2);
        assertThatThrownBy(() -> files.get("../outside.stl")).hasMessageContaining("no file in the model's folder");
        assertThatThrownBy(() -> files.get("b.stl")).hasMessageContaining("there is no file 'b.stl'");
    }
}
