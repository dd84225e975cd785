package org.wirefield.solver.internal.engine;

import org.wirefield.solver.Solver;
import org.wirefield.solver.internal.Workers;

/** What the user asked of the solver. */
public record Settings(double tolerance, Solver.Method method, boolean directSweep, Workers workers) {}
