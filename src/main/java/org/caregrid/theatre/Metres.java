package org.caregrid.theatre;

import org.caregrid.plan.Numbers;

/** Writes lengths and sizes for people to read. */
public final class Metres {
    private Metres() {}

    public static String of(double length) {
        return Numbers.format(length, "m");
    }

    /** Such as "8.6 × 7 m". */
    public static String size(double length, double width) {
        return Numbers.format(length) + " × " + of(width);
    }
}
