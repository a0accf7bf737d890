package org.caregrid.network;

/** A triangular fuzzy number; a crisp one has three equal corners. */
public record Fuzzy(double low, double likely, double high) {
    public static final Fuzzy ZERO = crisp(0);

    public static Fuzzy crisp(double value) {
        return new Fuzzy(value, value, value);
    }

    public boolean isCrisp() {
        return low == high;
    }

    public double expected() {
        return isCrisp() ? likely : (low + 2 * likely + high) / 4;
    }

    /** The least value that the number stays under with the given credibility, from 0.5 to 1. */
    public double at(double confidence) {
        return likely + (2 * confidence - 1) * (high - likely);
    }
}
