package org.wirefield.cli.internal.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.wirefield.formats.internal.text.TextFile;

/** A server in this process, with a program whose commands do just what each test needs. */
class ServerTest {
    @TempDir
    Path scratch;

    private final CountDownLatch begun = new CountDownLatch(1);
    private final CountDownLatch cancelled = new CountDownLatch(1);
    private final CountDownLatch release = new CountDownLatch(1);
    private ServerFolder folder;
    private Path jar;
    private Server server;

    private final Program program = new Program() {
        @Override
        public boolean serves(List<String> args) {
            return !args.get(0).equals("open");
        }

        @Override
        public int attempt(InputStream in, PrintWriter out, PrintWriter err, String... args) throws Exception {
            switch (args[0]) {
                case "echo" -> {
                    out.print(String.join("|", args));
                    err.println(err instanceof Terminal ? "watched" : "piped");
                }
                case "cat" -> out.print(new String(in.readAllBytes(), StandardCharsets.UTF_8));
                case "read" -> out.print(TextFile.read(Path.of(args[1])));
                case "long" -> out.print("Ω\0line\n".repeat(100_000));
                case "hog" -> throw new OutOfMemoryError();
                case "hog-after-input" -> {
                    out.print((char) in.read());
                    throw new IllegalStateException(new OutOfMemoryError());
                }
                case "outwait" -> out.print(Neighbours.outwait(new OutOfMemoryError(), Integer.parseInt(args[1])));
                case "wait" -> hold();
                default -> throw new IllegalStateException(args[0]);
            }
            return args.length;
        }

        @Override
        public int explain(Throwable failure, PrintWriter err, String... args) {
            err.println(failure.getClass().getSimpleName());
            return 2;
        }
    };

    private void hold() {
        begun.countDown();
        try {
            release.await();
        } catch (InterruptedException e) {
            cancelled.countDown();
        }
    }

    @BeforeEach
    void start() throws Exception {
        // Longer than a socket's address may be.
        folder = new ServerFolder(scratch.resolve("a long name ".repeat(8).strip()));
        jar = Files.writeString(scratch.resolve("wirefield.jar"), "one build");
        server = Server.open(program, folder, jar, null, Duration.ofMinutes(1)).orElseThrow();
    }

    @AfterEach
    void stop() {
        release.countDown();
        server.clearAway();
    }

    /** A code of -1 is a command that was left to run by itself. */
    private record Answer(int code, String out, String err) {}

    private Answer ask(String input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = new Client(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err)
                .run(folder, jar, scratch, true, List.of(args))
                .orElse(-1);
        return new Answer(
                code,
                out.toString(StandardCharsets.UTF_8),
                err.toString(StandardCharsets.UTF_8).strip());
    }

    private Process shell(String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of("sh", "-euc", "jar=$JAR; . \"$CLIENT\"; exit 99", "sh"));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).directory(scratch.toFile());
        builder.environment().put("JAR", jar.toString());
        builder.environment()
                .put("CLIENT", Path.of("../config/client.sh").toAbsolutePath().toString());
        builder.environment().put("WIREFIELD_SERVER_DIR", folder.path().toString());
        return builder.start();
    }

    private Answer askByShell(String input, String... args) throws Exception {
        Process client = shell(args);
        try (OutputStream in = client.getOutputStream()) {
            in.write(input.getBytes(StandardCharsets.UTF_8));
        }
        String out = new String(client.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(client.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Answer(client.waitFor() == 99 ? -1 : client.exitValue(), out, err.strip());
    }

    @Test
    void argumentsStreamsAndTheWorkingFolderArriveUnchanged() throws IOException {
        Files.writeString(scratch.resolve("model"), "text");
        assertThat(ask("", "echo", "", "a\nb", "%s \\n *")).isEqualTo(new Answer(4, "echo||a\nb|%s \\n *", "watched"));
        assertThat(ask("one\r\n\n Ω two", "cat").out).isEqualTo("one\r\n\n Ω two");
        assertThat(ask("", "read", "model").out).isEqualTo("text");
        assertThat(ask("", "long").out).isEqualTo("Ω\0line\n".repeat(100_000));
        String pairs = "a" + "📡".repeat(10_000);
        assertThat(ask(pairs, "cat").out).as("no buffer parts a surrogate pair").isEqualTo(pairs);
        assertThat(ask("", "fault")).isEqualTo(new Answer(2, "", "IllegalStateException"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theShellClientDoesTheSame() throws Exception {
        Files.writeString(scratch.resolve("model"), "text");
        assertThat(askByShell("", "echo", "", "a\nb", "%s \\n *"))
                .isEqualTo(new Answer(4, "echo||a\nb|%s \\n *", "piped"));
        assertThat(askByShell("one\r\n\n \\ Ω°– two", "cat").out).isEqualTo("one\r\n\n \\ Ω°– two");
        assertThat(askByShell("", "read", "model").out).isEqualTo("text");
        assertThat(askByShell("", "long").out).isEqualTo("Ω\0line\n".repeat(100_000));
        assertThat(askByShell("", "open").code).isEqualTo(-1);
        for (int i = 0; i < 40; i++) {
            assertThat(askByShell("", "echo", "" + i).out)
                    .as("slots are used again")
                    .isEqualTo("echo|" + i);
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aKilledClientCancelsItsCommand() throws Exception {
        Process client = shell("wait");
        assertThat(begun.await(20, TimeUnit.SECONDS)).isTrue();
        client.destroyForcibly();
        assertThat(cancelled.await(20, TimeUnit.SECONDS)).isTrue();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void filesThatDifferBetweenProcessesAreLeftToTheClient() throws IOException {
        Files.createSymbolicLink(scratch.resolve("log"), Path.of("/dev/stdout"));
        for (String arg : List.of("/dev/stdin", "/dev/fd/63", "--json=/dev/stdout", "log", "-olog")) {
            assertThat(ask("", "echo", arg).code).as(arg).isEqualTo(-1);
        }
        assertThat(ask("", "echo", "/dev/null").code).isEqualTo(2);
    }

    @Test
    void aCommandThatRunsOutOfMemoryBesideAnotherRunsAgainByItself() throws Exception {
        assertThat(ask("", "hog")).isEqualTo(new Answer(2, "", "OutOfMemoryError"));
        Future<Answer> other = Jobs.THREADS.submit(() -> ask("", "wait"));
        assertThat(begun.await(20, TimeUnit.SECONDS)).isTrue();
        assertThat(ask("", "hog")).isEqualTo(new Answer(-1, "", ""));
        release.countDown();
        assertThat(other.get().code).isEqualTo(1);
    }

    @Test
    void aCommandThatHasTakenInputIsNotRunAgainButMayOutwaitItsNeighbour() throws Exception {
        assertThat(ask("", "outwait", "0").out).as("alone, it is to blame").isEqualTo("false");
        Future<Answer> other = Jobs.THREADS.submit(() -> ask("", "wait"));
        assertThat(begun.await(20, TimeUnit.SECONDS)).isTrue();
        assertThat(ask("a", "hog-after-input")).isEqualTo(new Answer(2, "a", "IllegalStateException"));
        assertThat(ask("", "outwait", "0").out).isEqualTo("true");
        assertThat(ask("", "outwait", "" + Neighbours.REPEATS).out).isEqualTo("false");
        assertThat(ask("", "fault").code).as("any other failure is its own").isEqualTo(2);
        release.countDown();
        assertThat(other.get().code).isEqualTo(1);
        assertThat(ask("", "outwait", "0").out).as("alone again").isEqualTo("false");
        assertThat(Neighbours.mayHaveCaused(new OutOfMemoryError()))
                .as("outside a server")
                .isFalse();
    }

    @Test
    void aServerOfAnotherBuildIsNotUsed() throws IOException {
        Path own = jar;
        jar = Files.writeString(scratch.resolve("other.jar"), "one build");
        assertThat(ask("", "echo").code).isEqualTo(-1);
        jar = own;
        assertThat(ask("", "echo").code).isEqualTo(1);
        Files.writeString(jar, "the next build");
        assertThat(ask("", "echo").code).isEqualTo(-1);
        assertThat(Client.status(folder)).as("it has retired").isEmpty();
    }

    @Test
    void stoppingLetsARunningCommandEnd() throws Exception {
        Future<Answer> running = Jobs.THREADS.submit(() -> ask("", "wait"));
        assertThat(begun.await(20, TimeUnit.SECONDS)).isTrue();
        assertThat(Client.stop(folder).orElseThrow().running()).isEqualTo(1);
        assertThat(ask("", "echo").code).isEqualTo(-1);
        release.countDown();
        assertThat(running.get().code).isEqualTo(1);
        server.await();
        assertThat(folder.isInUseBy(ProcessHandle.current().pid())).isFalse();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyTheOwnerCanReachIt() throws IOException {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(
                        folder.of(ProcessHandle.current().pid()))))
                .isEqualTo("rwx------");
        Files.setPosixFilePermissions(folder.path(), PosixFilePermissions.fromString("rwxrwxrwx"));
        assertThat(ask("", "echo").code).isEqualTo(-1);
        assertThatThrownBy(folder::create).hasMessageContaining("other users can write");
    }

    @Test
    void otherSettingsOfTheProcessNeedAProcessOfTheirOwn() {
        ProcessSettings own = new ProcessSettings("0022\nunlimited", "/jdk17", "-Xmx1g");
        assertThat(own.suit(new ProcessSettings("0022\nunlimited\n", "", ""))).isTrue();
        assertThat(own.suit(new ProcessSettings("0077\nunlimited\n", "", ""))).isFalse();
        assertThat(own.suit(new ProcessSettings("", "/jdk25", ""))).isFalse();
        assertThat(own.suit(new ProcessSettings("", "", "-Xmx16g"))).isFalse();
    }

    @Test
    void aChangedSourceIsSeenAtOnce() throws Exception {
        Path checkout = scratch.resolve("checkout");
        Path source = Files.createDirectories(checkout.resolve("solver/src/main/java"))
                .resolve("A.java");
        for (Path file : List.of(source, checkout.resolve("pom.xml"), checkout.resolve("solver/pom.xml"))) {
            Files.writeString(file, "");
        }
        Path built = Files.writeString(scratch.resolve("built"), "solver\n");
        SourceWatch watch = new SourceWatch(checkout, built, Files.createDirectory(scratch.resolve("own")));
        assertThat(watch.isNewer()).isFalse();
        awaitListening(watch);
        Files.writeString(checkout.resolve("result.json"), "");
        assertThat(watch.isNewer()).isFalse();
        // A killed client's interrupt leaves the watcher unheard, as the death of its thread does.
        Thread.currentThread().interrupt();
        assertThat(watch.isNewer()).isFalse();
        assertThat(Thread.interrupted()).isTrue();
        awaitListening(watch);
        Files.setLastModifiedTime(source, FileTime.fromMillis(System.currentTimeMillis() + 2000));
        assertThat(watch.isNewer()).isTrue();
    }

    private static void awaitListening(SourceWatch watch) throws Exception {
        for (int i = 0; i < 1000 && OS.LINUX.isCurrentOs() && !watch.isListening(); i++) {
            assertThat(watch.isNewer()).isFalse();
            Thread.sleep(20);
        }
        assertThat(watch.isListening()).isEqualTo(OS.LINUX.isCurrentOs());
        assertThat(watch.isNewer()).isFalse();
    }
}
