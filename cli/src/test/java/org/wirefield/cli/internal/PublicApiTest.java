package org.wirefield.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the public types to the list of what must keep working. To export more, add the lines that this test misses to
 * the list. A released line is never removed.
 */
class PublicApiTest {
    private static final List<String> MODULES =
            List.of("geometry", "solver", "analysis", "formats", "report", "validation", "design", "workbench", "cli");

    @Test
    void publicMembersAreThoseOfTheList() throws Exception {
        Set<String> members = members();
        Files.write(Path.of("target/api.txt"), members);
        assertThat(members)
                .as("cli/target/api.txt against config/api.txt")
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(Path.of("../config/api.txt")));
        assertThat(members).noneMatch(member -> member.contains("internal."));
    }

    private static Set<String> members() throws IOException, ClassNotFoundException {
        Set<String> members = new TreeSet<>();
        for (String module : MODULES) {
            try (Stream<Path> files = Files.list(Path.of("..", module, "src/main/java/org/wirefield", module))) {
                for (Path file : files.toList()) {
                    String name = file.getFileName().toString();
                    if (name.matches("\\w+\\.java")) {
                        add(Class.forName("org.wirefield." + module + "." + name.replace(".java", "")), members);
                    }
                }
            }
        }
        return members;
    }

    private static void add(Class<?> type, Set<String> members) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return;
        }
        List<String> lines = new ArrayList<>(List.of(type.toGenericString()));
        for (Class<?> parent : type.getInterfaces()) {
            lines.add("public " + type.getName() + " is a " + parent.getName());
        }
        Stream.of(type.getDeclaredFields()).map(Field::toGenericString).forEach(lines::add);
        Stream.of(type.getDeclaredConstructors())
                .map(Constructor::toGenericString)
                .forEach(lines::add);
        Stream.of(type.getDeclaredMethods())
                .filter(method -> !Set.of("equals", "hashCode", "toString").contains(method.getName()))
                .map(Method::toGenericString)
                .forEach(lines::add);
        for (String line : lines) {
            if (line.startsWith("public ")) {
                // Newer JDKs print whether a type is sealed.
                String brief = line.substring("public ".length())
                        .replaceAll(
                                "org\\.wirefield\\.(geometry|solver|formats)\\.|java\\.(lang|util)\\.|(non-)?sealed ",
                                "");
                members.add(type.getName().substring("org.wirefield.".length()) + ": " + brief);
            }
        }
        for (Class<?> nested : type.getDeclaredClasses()) {
            add(nested, members);
        }
    }
}
