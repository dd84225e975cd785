package org.wirefield.formats.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.formats.internal.edit.Controls;
import org.wirefield.formats.internal.edit.GroundMenu;
import org.wirefield.formats.internal.edit.Knob;
import org.wirefield.formats.internal.expression.Soils;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.formats.internal.yaml.Item;
import org.wirefield.solver.Soil;

/** Finds a case's knobs: its parameters, its frequency, its lift and its soil. */
final class CaseControls {
    private final CaseText text;
    private final Item root;
    private final Run run;
    private final List<Knob> knobs = new ArrayList<>();

    CaseControls(String text, Item root, Run run) {
        this.text = new CaseText(text);
        this.root = root;
        this.run = run;
    }

    /** @param spelled each parameter's value as a number and a unit */
    Controls find(Map<String, String> spelled) {
        spelled.forEach(this::addParameter);
        Item frequency = inForce("frequency");
        if (frequency != null) {
            List<Item> series = frequency.isList() ? frequency.values() : List.of(frequency);
            for (int i = 0; i < Math.min(series.size(), Controls.MOST_OF_A_KIND); i++) {
                addFrequency(series.get(i), series.size() > 1 ? " " + (i + 1) : "");
            }
        }
        lift().flatMap(lift -> Controls.height(run.antenna(), lift)).ifPresent(knobs::add);
        Item ground = inForce("ground");
        run.antenna().ground().soil().ifPresent(soil -> addSoil(Objects.requireNonNull(ground), soil));
        return new Controls(knobs, grounds(ground));
    }

    /** The run's own value of a key, or else the case's. */
    private @Nullable Item inForce(String key) {
        Item runs = root.get("runs");
        for (Item variant : runs == null ? List.<Item>of() : runs.values()) {
            Item name = variant.get("name");
            if (name != null && name.text().equals(run.name()) && variant.get(key) != null) {
                return variant.get(key);
            }
        }
        return root.get(key);
    }

    private void addParameter(String name, String spelled) {
        Item item = Objects.requireNonNull(
                Objects.requireNonNull(root.get("parameters")).get(name));
        Knob value = Knob.leading(name, Knob.Role.PARAMETER, spelled, 0, "").orElseThrow();
        String quote = text.isJson() ? "\"" : "";
        knobs.add(leading(item, name, Knob.Role.PARAMETER, "")
                .orElseGet(
                        () -> value.at(text.start(item), text.end(item), quote, spelled.substring(value.end()) + quote)
                                .replacing(item.text())));
    }

    private void addFrequency(Item item, String ordinal) {
        if (item.isMap()) {
            leading(item.get("from"), "Sweep from" + ordinal, Knob.Role.FREQUENCY, "Hz")
                    .ifPresent(knobs::add);
            leading(item.get("to"), "Sweep to" + ordinal, Knob.Role.FREQUENCY, "Hz")
                    .ifPresent(knobs::add);
        } else {
            leading(item, "Frequency" + ordinal, Knob.Role.FREQUENCY, "Hz").ifPresent(knobs::add);
        }
    }

    private Optional<Knob> lift() {
        Item lift = root.get("lift");
        if (lift != null) {
            return leading(lift, "Height", Knob.Role.HEIGHT, "m")
                    .filter(knob -> knob.unit().equals("m"));
        }
        int place = text.newKeyPlace(root);
        return Optional.of(Knob.unwritten("Height", Knob.Role.HEIGHT, 0, "m")
                .at(place, place, text.word("lift") + ": ", (text.isJson() ? "" : " m") + text.afterNewKey(root)));
    }

    /** A soil's name gives way to its constants. */
    private void addSoil(Item ground, Soil soil) {
        Item item = ground.isMap() ? Objects.requireNonNull(ground.get("soil")) : ground;
        if (item.isMap()) {
            leading(item.get("permittivity"), "Permittivity", Knob.Role.PERMITTIVITY, "")
                    .ifPresent(knobs::add);
            leading(item.get("conductivity"), "Conductivity", Knob.Role.CONDUCTIVITY, "S/m")
                    .ifPresent(knobs::add);
        } else if (item.start() >= 0) {
            String open = (ground.isMap() ? "{" : "{" + text.word("soil") + ": {") + text.word("permittivity") + ": ";
            String middle = ", " + text.word("conductivity") + ": ";
            String close = ground.isMap() ? "}" : "}}";
            knobs.add(Knob.unwritten("Permittivity", Knob.Role.PERMITTIVITY, soil.permittivity(), "")
                    .at(text.start(item), text.end(item), open, middle + Decimal.exact(soil.conductivity()) + close));
            knobs.add(Knob.unwritten("Conductivity", Knob.Role.CONDUCTIVITY, soil.conductivity(), "S/m")
                    .at(text.start(item), text.end(item), open + Decimal.exact(soil.permittivity()) + middle, close));
        }
    }

    /** Another soil keeps the rest of a ground's map. */
    private @Nullable GroundMenu grounds(@Nullable Item ground) {
        if (ground == null) {
            int place = text.newKeyPlace(root);
            return GroundMenu.of(
                    place, place, name -> text.word("ground") + ": " + text.word(name) + text.afterNewKey(root));
        }
        Item soil = ground.get("soil");
        if (ground.start() < 0 || ground.isEmpty() || (soil != null && soil.start() < ground.start())) {
            return null;
        }
        int start = text.start(ground);
        int end = text.end(ground);
        return GroundMenu.of(
                start,
                end,
                name -> soil == null || !Soils.names().contains(name)
                        ? text.word(name)
                        : text.text().substring(start, text.start(soil))
                                + text.word(name)
                                + text.text().substring(text.end(soil), end));
    }

    private Optional<Knob> leading(@Nullable Item item, String name, Knob.Role role, String bareUnit) {
        if (item == null || !item.isScalar() || item.start() < 0) {
            return Optional.empty();
        }
        // Past an opening quote; a value folded over lines is not found.
        int within = text.of(item).indexOf(item.text());
        return within < 0
                ? Optional.empty()
                : Knob.leading(name, role, item.text(), text.start(item) + within, bareUnit);
    }
}
