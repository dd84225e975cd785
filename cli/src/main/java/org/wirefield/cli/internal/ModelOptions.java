package org.wirefield.cli.internal;

import java.nio.file.Path;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The model file of a command, and the options that change how it is read. */
final class ModelOptions {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A case file, a NEC deck, an MMANA file or an EZNEC file.")
    private Path file = Path.of("");

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    /** See {@link RunCommand#accept}. */
    boolean accept(String name, String value) {
        if (name.equals("FILE")) {
            file = Path.of(value);
            return true;
        }
        return reading.accept(name, value);
    }

    Path file() {
        return file;
    }

    ReadOptions readOptions() {
        return reading.readOptions();
    }

    /** With the file's name for messages only. */
    ModelSource withText(String text) {
        return ModelSource.of(file.toString(), text, readOptions());
    }

    ModelSource open() {
        return ModelSource.open(file, readOptions());
    }
}
