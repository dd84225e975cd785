package org.wirefield.formats.internal.casefile;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.wirefield.formats.internal.Models;
import org.wirefield.formats.internal.expression.Soils;
import org.wirefield.formats.internal.reading.Metals;
import org.wirefield.formats.internal.text.TextFile;
import org.wirefield.formats.internal.yaml.Item;
import org.wirefield.formats.internal.yaml.YamlTree;

class SchemaTest {
    private static final String TEXT = TextFile.read(Path.of("../docs/case.schema.json"));
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(TEXT);

    @Test
    void hasExactlyTheKeysThatTheReaderTakes() {
        Item root = YamlTree.parse("schema", TEXT);
        Map<String, Item> definitions = new HashMap<>(Map.of("CASE", root));
        root.get("$defs")
                .keys()
                .forEach(name -> definitions.put(
                        name.text().replaceAll("([A-Z])", "_$1").toUpperCase(Locale.ROOT),
                        root.get("$defs").get(name.text())));
        for (Section section : Section.values()) {
            assertThat(definitions.get(section.name()).get("properties").keys())
                    .extracting(Item::text)
                    .as("%s", section)
                    .containsExactlyInAnyOrderElementsOf(section.keys());
        }
        assertThat(TEXT).contains(Metals.names()).contains(Soils.names());
    }

    @Test
    void acceptsEveryShippedCaseAndRejectsAMisspeltKey() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../cases"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".yaml")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(SCHEMA.validate(json(TextFile.read(file)), InputFormat.JSON))
                            .isEmpty());
        }
        String everything = Models.resource("everything.yaml");
        assertThat(SCHEMA.validate(everything, InputFormat.YAML)).isEmpty();
        assertThat(SCHEMA.validate(everything.replace("pitch", "pich"), InputFormat.YAML))
                .isNotEmpty();
    }

    /** The validator's own YAML reader takes an alias for a string. */
    private static String json(String yaml) throws IOException {
        return new ObjectMapper()
                .writeValueAsString(new Load(LoadSettings.builder().build()).loadFromString(yaml));
    }

    @Test
    void theManualNamesEveryKeyAndItsExampleCanBeRead() {
        String manual = TextFile.read(Path.of("../docs/case-format.md"));
        for (Section section : Section.values()) {
            assertThat(manual).contains(section.keys());
        }
        assertThat(Models.job(manual.split("```yaml\n", -1)[1].split("```", -1)[0])
                        .runs())
                .hasSize(1);
    }
}
