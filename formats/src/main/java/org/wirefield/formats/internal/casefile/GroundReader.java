package org.wirefield.formats.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.expression.Soils;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Soil;

/** Reads the ground. */
final class GroundReader {
    private GroundReader() {}

    static Ground ground(Entry entry) {
        if (entry.item().isScalar()) {
            List<String> words = new ArrayList<>(List.of("none", "perfect"));
            words.addAll(Soils.names());
            String word = entry.choice(words.toArray(new String[0]));
            return word.equals("none")
                    ? Ground.NONE
                    : word.equals("perfect") ? Ground.PERFECT : Ground.sommerfeld(Soils.named(word));
        }
        entry.as(Section.GROUND);
        String model = entry.has("model")
                ? entry.get("model").choice("sommerfeld", "reflection", "mininec", "perfect")
                : "sommerfeld";
        if (model.equals("perfect")) {
            entry.forbid("model: perfect", "soil");
        }
        Ground ground = switch (model) {
            case "perfect" -> Ground.PERFECT;
            case "reflection" -> Ground.reflection(soil(entry));
            case "mininec" -> Ground.mininec(soil(entry));
            default -> Ground.sommerfeld(soil(entry));
        };
        if (entry.has("screen")) {
            Entry screen = entry.get("screen").as(Section.SCREEN);
            ground = ground.withScreen(new Ground.RadialScreen(
                    screen.get("count").count(1_000_000),
                    screen.get("radius").positive(Dimension.LENGTH),
                    screen.get("wireRadius").positive(Dimension.LENGTH)));
        }
        if (entry.has("cliff")) {
            Entry cliff = entry.get("cliff").as(Section.CLIFF);
            ground = ground.withCliff(new Ground.Cliff(
                    soil(cliff),
                    cliff.get("distance").number(Dimension.LENGTH),
                    cliff.number("drop", Dimension.LENGTH, 0),
                    cliff.flag("circular", false)));
        }
        return ground.withConnection(entry.flag("connected", true));
    }

    private static Soil soil(Entry owner) {
        return owner.get("soil")
                .locate(entry -> entry.item().isScalar()
                        ? Soils.named(entry.text())
                        : new Soil(
                                entry.as(Section.SOIL).get("permittivity").number(Dimension.NUMBER),
                                entry.get("conductivity").number(Dimension.COMPOUND)));
    }
}
