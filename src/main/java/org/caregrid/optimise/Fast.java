package org.caregrid.optimise;

/** Comparisons for hot loops: {@link Math}'s spend most of their time on NaN and the sign of zero. */
public final class Fast {
    private Fast() {}

    /** A second argument that is NaN is passed over. */
    public static double max(double one, double other) {
        return other > one ? other : one;
    }

    /** A second argument that is NaN is passed over. */
    public static double min(double one, double other) {
        return other < one ? other : one;
    }

    public static double clamp(double value, double least, double most) {
        return max(least, min(most, value));
    }
}
