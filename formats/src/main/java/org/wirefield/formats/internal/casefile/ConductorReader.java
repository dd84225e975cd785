package org.wirefield.formats.internal.casefile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Transform;
import org.wirefield.geometry.Vec3;

/** Reads one list of wires or of surfaces, with their names, groups, transforms and copies. */
abstract class ConductorReader<T> {
    private final String noun;
    private final Section section;
    private final String[] shapes;
    private int seen;
    private int groupsSeen;

    /** @param shapes the keys of which an entry has one */
    ConductorReader(String noun, Section section, String... shapes) {
        this.noun = noun;
        this.section = section;
        this.shapes = shapes;
    }

    abstract String nameOf(T conductor);

    abstract Origin originOf(T conductor);

    abstract T moved(T conductor, Transform transform, String name);

    /** @param owners the entry and the groups around it, the innermost first */
    abstract List<T> made(Entry entry, String name, Entry shape, List<Entry> owners);

    /** By name, in the file's order. */
    final Map<String, T> read(List<Entry> entries) {
        Map<String, T> byName = new LinkedHashMap<>();
        for (T one : all(entries, List.of())) {
            T other = byName.put(nameOf(one), one);
            if (other != null) {
                throw new ModelException(
                        originOf(one),
                        "the " + noun + " on line " + originOf(other).line() + " is also named "
                                + Spelling.quote(nameOf(one)) + "; rename one");
            }
        }
        return byName;
    }

    /** {@code groups} are those around the entries, the innermost first. */
    private List<T> all(List<Entry> entries, List<Entry> groups) {
        List<T> found = new ArrayList<>();
        for (Entry entry : entries) {
            try {
                found.addAll(placed(entry.as(section), groups));
                Steps.limited(found.size(), Steps.MOST_WIRES, noun + "s");
            } catch (ModelException e) {
                throw e.at(entry.origin());
            }
        }
        return found;
    }

    private List<T> placed(Entry entry, List<Entry> groups) {
        Entry shape = entry.oneOf(shapes);
        List<Entry> owners = new ArrayList<>(groups);
        owners.add(0, entry);
        boolean group = shape.key().equals("group");
        String suffix = group ? "." + entry.text("name", "group" + ++groupsSeen + "-") : ".";
        List<T> found = group ? all(shape.list(), owners) : made(entry, name(entry), shape, owners);
        if (entry.has("transform")) {
            Entry steps = entry.get("transform");
            Transform transform = Transform.IDENTITY;
            for (Entry step : steps.item().isList() ? steps.list() : List.of(steps)) {
                transform = transform.then(transform(step.as(Section.TRANSFORM)));
            }
            found = allMoved(found, transform, "");
        }
        return entry.has("copies") ? copied(found, entry.get("copies").as(Section.COPIES), suffix) : found;
    }

    private List<T> copied(List<T> found, Entry copies, String suffix) {
        int total = copies.get("total").count(Steps.MOST_WIRES);
        copies.locate(entry -> Steps.limited((double) total * found.size(), Steps.MOST_WIRES, noun + "s"));
        if (copies.item().keys().size() == 1) {
            throw copies.error("the copies would lie on each other; add move, rotate, mirror or scale");
        }
        Transform step = transform(copies);
        Transform transform = step;
        List<T> all = new ArrayList<>(found);
        for (int copy = 2; copy <= total && !found.isEmpty(); copy++) {
            all.addAll(allMoved(found, transform, suffix + copy));
            transform = transform.then(step);
        }
        return all;
    }

    private List<T> allMoved(List<T> found, Transform transform, String suffix) {
        List<T> moved = new ArrayList<>();
        for (T one : found) {
            moved.add(moved(one, transform, nameOf(one) + suffix));
        }
        return moved;
    }

    /** The steps of a map, in the order they are written. */
    private static Transform transform(Entry steps) {
        Transform transform = Transform.IDENTITY;
        for (Entry step : steps.entries()) {
            transform = transform.then(
                    switch (step.key()) {
                        case "move" -> Transform.move(step.point());
                        case "scale" -> Transform.scale(step.positive(Dimension.NUMBER));
                        case "rotate" ->
                            about(
                                    step.as(Section.ROTATE),
                                    Transform.rotate(
                                            step.get("axis").direction(),
                                            step.get("angle").number(Dimension.ANGLE)));
                        case "mirror" ->
                            step.item().isMap()
                                    ? about(
                                            step.as(Section.MIRROR),
                                            Transform.mirror(step.get("normal").direction()))
                                    : Transform.mirror(step.direction());
                        default -> Transform.IDENTITY;
                    });
        }
        return transform;
    }

    private static Transform about(Entry step, Transform transform) {
        Vec3 center = step.point("about");
        return Transform.move(center.times(-1)).then(transform).then(Transform.move(center));
    }

    private String name(Entry entry) {
        seen++;
        return entry.has("name") ? entry.get("name").text() : noun + seen;
    }

    static @Nullable Entry inherited(List<Entry> owners, String key) {
        for (Entry owner : owners) {
            if (owner.has(key)) {
                return owner.get(key);
            }
        }
        return null;
    }
}
