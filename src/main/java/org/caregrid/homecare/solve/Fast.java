package org.caregrid.homecare.solve;

/** Comparisons for hot loops: {@link Math}'s spend most of their time on NaN and the sign of zero. */
final class Fast {
    private Fast() {}

    /** A second argument that is NaN is passed over. */
    static double max(double one, double other) {
        return other > one ? other : one;
    }

    /** A second argument that is NaN is passed over. */
    static double min(double one, double other) {
        return other < one ? other : one;
    }

    static double clamp(double value, double least, double most) {
        return max(least, min(most, value));
    }
}
