package org.wirefield.solver;

import org.wirefield.geometry.Vec3;

/** The Cartesian components of E in V/m and of H in A/m at a point. */
public record NearField(Vec3 point, Complex ex, Complex ey, Complex ez, Complex hx, Complex hy, Complex hz) {}
