package org.wirefield.formats.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wirefield.formats.internal.MutationTest;

class PlainYamlTest {
    private static final String PLAIN = """
            # A comment
            title: Two rods, side by side # and a remark
            parameters:
              a: -0.5 * (1 + b)
              empty:
            wires:
            - {name: w1, line: {from: [0, -1, 2.5e-3], to: [ .5 , +1 , a ]}, radius: 2 mm}

            -   name: w2
                group:
                  - radius: 1
                  - [1, 2]
                  - 50%
            last: 1
            """;

    private static String described(Item item) {
        return item.isScalar()
                ? item.text() + "@" + (item.isEmpty() ? "" : item.line() + ":" + item.start() + "-" + item.end())
                : item.line()
                        + (item.isMap() ? "map" : "list")
                        + item.keys().stream().map(PlainYamlTest::described).toList()
                        + item.values().stream().map(PlainYamlTest::described).toList();
    }

    @Test
    void whateverItAcceptsItReadsAsTheLibraryDoes() {
        assertThat(PlainYaml.parse(PLAIN)).isNotNull();
        Random random = new Random(Long.getLong("mutation.seed", 3));
        int accepted = 0;
        for (int i = 0; i < 4 * Integer.getInteger("mutation.rounds", 1500); i++) {
            String text = i == 0 ? PLAIN : MutationTest.mutated(PLAIN, random);
            Item plain = PlainYaml.parse(text);
            if (plain != null) {
                accepted++;
                assertThat(catchThrowable(() -> YamlTree.parseInFull("f", text)))
                        .as(text)
                        .isNull();
                assertThat(described(plain)).as(text).isEqualTo(described(YamlTree.parseInFull("f", text)));
            }
        }
        assertThat(accepted).isGreaterThan(500);
    }
}
