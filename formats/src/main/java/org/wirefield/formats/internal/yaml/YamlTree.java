package org.wirefield.formats.internal.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;

/** Builds the tree from the parser's events, which lets it stop a nesting or alias bomb before it costs anything. */
public final class YamlTree {
    private static final int MOST_DEPTH = 40;

    /** How many items aliases may stand for in all. */
    private static final int MOST_ALIASED = 1_000_000;

    private final String file;
    private final Parser parser;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long items;
    private long aliased;
    private int deepest;
    private int line = 1;

    /** The end of the last scalar, alias or closing bracket. */
    private int reached;

    private record Anchored(Item item, long size, int height) {}

    private YamlTree(String file, String text) {
        this.file = file;
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(Math.max(1024, text.length() / 16))
                .build();
        parser = new ParserImpl(settings, new StreamReader(settings, text));
    }

    /** The one document in the text. */
    public static Item parse(String file, String text) {
        // JSON may be indented with tabs, which the scanner refuses.
        YamlTree tree = new YamlTree(
                file, text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : withoutInnerTabs(text));
        try {
            return tree.document();
        } catch (MarkedYamlEngineException e) {
            throw tree.syntaxError(e);
        } catch (ReaderException e) {
            int before = text.indexOf(e.getCodePoint());
            tree.line = text.substring(0, Math.max(0, before)).split("\n", -1).length;
            throw tree.error("there is a control character (code " + e.getCodePoint() + "); remove it");
        } catch (YamlEngineException | NumberFormatException e) {
            throw tree.error("this is not valid YAML (" + e.getMessage() + "); correct its syntax");
        }
    }

    /** Turns every tab into a space but those that indent something, whose meaning would be a guess. */
    private static String withoutInnerTabs(String text) {
        char[] chars = text.toCharArray();
        for (int from = 0; from < chars.length; ) {
            int first = from;
            while (first < chars.length && (chars[first] == ' ' || chars[first] == '\t')) {
                first++;
            }
            int i = first == chars.length || chars[first] == '\n' || chars[first] == '#' ? from : first;
            for (; i < chars.length && chars[i] != '\n'; i++) {
                chars[i] = chars[i] == '\t' ? ' ' : chars[i];
            }
            from = i + 1;
        }
        return new String(chars);
    }

    private Item document() {
        parser.next();
        if (parser.next().getEventId() != Event.ID.DocumentStart) {
            throw error("the file is empty; describe an antenna in it");
        }
        Item root = item(parser.next(), 0);
        parser.next();
        while (parser.next().getEventId() == Event.ID.DocumentStart) {
            if (!item(parser.next(), 0).isEmpty()) {
                throw error("a second YAML document starts here; keep one in a file, and list variants under 'runs'");
            }
            parser.next();
        }
        return root;
    }

    private Item item(Event event, int depth) {
        line = event.getStartMark().map(Mark::getLine).orElse(0) + 1;
        if (!(event instanceof CollectionStartEvent)) {
            reached = event.getEndMark().orElseThrow().getIndex();
        }
        if (event instanceof AliasEvent alias) {
            return aliased(alias.getAlias().getValue(), depth);
        }
        int deepestOutside = deepest;
        deepest = 0;
        reach(depth);
        long before = items++;
        Optional<Anchor> anchor = ((NodeEvent) event).getAnchor();
        Item item;
        if (event instanceof ScalarEvent scalar) {
            item = Item.scalar(
                    line,
                    scalar.isPlain() && isNull(scalar.getValue()) ? "" : scalar.getValue(),
                    anchor.isPresent() ? -1 : event.getStartMark().orElseThrow().getIndex(),
                    event.getEndMark().orElseThrow().getIndex());
        } else {
            item = (event.getEventId() == Event.ID.SequenceStart ? list(depth) : map(depth))
                    .between(
                            anchor.isPresent()
                                    ? -1
                                    : event.getStartMark().orElseThrow().getIndex(),
                            reached);
        }
        if (anchor.isPresent()) {
            anchors.put(anchor.get().getValue(), new Anchored(item, items - before, deepest - depth));
        }
        deepest = Math.max(deepest, deepestOutside);
        return item;
    }

    private static boolean isNull(String plain) {
        return plain.equals("~") || plain.equals("null");
    }

    private void reach(int depth) {
        deepest = Math.max(deepest, depth);
        if (depth > MOST_DEPTH) {
            throw error("lists and maps nest deeper than the limit of " + MOST_DEPTH + "; flatten them");
        }
    }

    private Item aliased(String name, int depth) {
        Anchored target = anchors.get(name);
        if (target == null) {
            throw error("the alias " + Spelling.quote("*" + name) + " has no finished anchor before it; define &" + name
                    + " first");
        }
        reach(depth + target.height);
        items += target.size;
        aliased += target.size;
        if (aliased > MOST_ALIASED) {
            throw error("aliases expand to more than the limit of " + MOST_ALIASED
                    + " items; use 'copies' to repeat wires");
        }
        return target.item;
    }

    private boolean closes(Event event) {
        boolean closes = event.getEventId() == Event.ID.SequenceEnd || event.getEventId() == Event.ID.MappingEnd;
        int end = event.getEndMark().orElseThrow().getIndex();
        // A block has no closing bracket, and its end is marked at whatever comes next.
        if (closes && end > event.getStartMark().orElseThrow().getIndex()) {
            reached = end;
        }
        return closes;
    }

    private Item list(int depth) {
        int first = line;
        List<Item> values = new ArrayList<>();
        for (Event next = parser.next(); !closes(next); next = parser.next()) {
            values.add(item(next, depth + 1));
        }
        return Item.list(first, values);
    }

    private Item map(int depth) {
        int first = line;
        List<Item> keys = new ArrayList<>();
        List<Item> values = new ArrayList<>();
        List<Item> merged = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Event next = parser.next(); !closes(next); next = parser.next()) {
            Item key = item(next, depth + 1);
            if (!key.isScalar()) {
                throw error("a list or map stands where a key should; check the brackets and the indentation");
            }
            if (!seen.add(key.text())) {
                throw error("the key " + Spelling.quote(key.text())
                        + " appears twice; merge the two, or start a new list item with '-'");
            }
            Item value = item(parser.next(), depth + 1);
            if (key.text().equals("<<")) {
                merged.addAll(value.isList() ? value.values() : List.of(value));
            } else {
                keys.add(key);
                values.add(value);
            }
        }
        for (Item other : merged) {
            if (!other.isMap()) {
                throw error("'<<' merges only maps; give it the alias of one");
            }
            for (int i = 0; i < other.keys().size(); i++) {
                if (seen.add(other.keys().get(i).text())) {
                    keys.add(other.keys().get(i));
                    values.add(other.values().get(i));
                }
            }
        }
        return Item.map(first, keys, values);
    }

    private ModelException syntaxError(MarkedYamlEngineException e) {
        String problem = String.valueOf(e.getProblem());
        String context = String.valueOf(e.getContext());
        boolean unclosed = context.contains("flow") || context.contains("quoted") || context.contains("simple key");
        line = (unclosed ? e.getContextMark() : e.getProblemMark())
                        .map(Mark::getLine)
                        .orElse(line - 1)
                + 1;
        String remedy = "check the indentation, and quote text that holds ': ' or starts with a symbol";
        if (problem.contains("TAB") || problem.contains("\\t")) {
            return error("a tab indents this line; indent YAML with spaces");
        } else if (unclosed) {
            remedy = "look for a missing bracket, comma, quote or ': ' from this line on";
        }
        return error("this is not valid YAML (" + problem + "); " + remedy);
    }

    private ModelException error(String reason) {
        return new ModelException(new Origin(file, line), reason);
    }
}
