package org.wirefield.solver;

/** Hears how far a solve has come. It may be called from any of the solver's threads. */
@FunctionalInterface
public interface Progress {
    /** The work is now in this stage, of which the given fraction is done. A stage lasts until another is reported. */
    void report(String stage, double fraction);
}
