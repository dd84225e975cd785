package org.wirefield.formats.internal.reading;

import java.util.List;
import org.wirefield.geometry.Warning;

/** The files that a model asks to have written when it is run: those of a deck's WG cards. */
public interface StoredFiles {
    List<String> names();

    /** False if the model has no source, so that storing is all it does. */
    boolean solves();

    /** From reading a model that solves nothing, and so has no job to hold them. */
    List<Warning> warnings();

    /** Refuses what {@link #write} would refuse. */
    void check();

    void write();
}
