package org.wirefield.validation.internal.claims;

import org.wirefield.solver.Antenna;
import org.wirefield.solver.Solution;

/** The solver under test. */
@FunctionalInterface
public interface Bench {
    Solution solve(Antenna antenna, double frequency);
}
