package org.wirefield.solver.internal.green;

/** On which side of the soil's surface an observer and a source lie. */
public enum Regions {
    /** Both in the air. */
    ABOVE,
    /** Both in the soil. */
    BELOW,
    /** From a source in the soil to an observer in the air. */
    UPWARD,
    DOWNWARD;

    public static Regions of(boolean observerBuried, boolean sourceBuried) {
        if (observerBuried) {
            return sourceBuried ? BELOW : DOWNWARD;
        }
        return sourceBuried ? UPWARD : ABOVE;
    }

    public boolean isAcross() {
        return this == UPWARD || this == DOWNWARD;
    }

    public boolean observerIsBuried() {
        return this == BELOW || this == DOWNWARD;
    }

    /** Of a ray's two legs to the surface, the part that lies in the soil. */
    double inSoil(double observers, double sources) {
        return (observerIsBuried() ? observers : 0) + (this == UPWARD ? sources : 0);
    }
}
