package org.caregrid.optimise.milp;

import java.util.stream.IntStream;

/** Narrows the limits of variables by what each row implies, which settles many nodes with no LP. */
final class Propagation {
    private static final int MOST_PASSES = 12;
    private static final double LEEWAY = 1e-6;

    /** A limit is narrowed only by more than this, so that the passes end. */
    private static final double LEAST_GAIN = 1e-3;

    private final Program program;
    private final double[] lower;
    private final double[] upper;
    private boolean changed = true;

    private Propagation(Program program, double[] lower, double[] upper) {
        this.program = program;
        this.lower = lower.clone();
        this.upper = upper.clone();
    }

    /** Narrows the limits of the integer variables in place, and says whether a solution may still lie within them. */
    static boolean narrow(Program program, double[] lower, double[] upper) {
        Propagation work = new Propagation(program, lower, upper);
        for (int pass = 0; pass < MOST_PASSES && work.changed; pass++) {
            work.changed = false;
            for (Program.Row row : program.rows()) {
                if (!work.atMost(row, 1, row.upper()) || !work.atMost(row, -1, -row.lower())) {
                    return false;
                }
            }
        }
        for (int index = 0; index < lower.length; index++) {
            if (program.columns().get(index).integer()) {
                lower[index] = work.lower[index];
                upper[index] = work.upper[index];
            }
        }
        return IntStream.range(0, lower.length).allMatch(index -> lower[index] <= upper[index]);
    }

    /** Applies {@code sign × row ≤ limit}, and says whether it can hold. */
    private boolean atMost(Program.Row row, int sign, double limit) {
        double spare = limit + LEEWAY;
        for (int term = 0; term < row.indices().length && Double.isFinite(spare); term++) {
            double coefficient = sign * row.coefficients()[term];
            double least = coefficient * (coefficient > 0 ? lower : upper)[row.indices()[term]];
            spare += LEEWAY * Math.abs(coefficient) - least;
        }
        if (spare < 0) {
            return false;
        }
        for (int term = 0; term < row.indices().length && Double.isFinite(spare); term++) {
            int index = row.indices()[term];
            double coefficient = sign * row.coefficients()[term];
            double width = spare / Math.abs(coefficient);
            width = program.columns().get(index).integer() ? Math.floor(width) : width;
            if (width < upper[index] - lower[index] - LEAST_GAIN) {
                changed = true;
                if (coefficient > 0) {
                    upper[index] = lower[index] + width;
                } else {
                    lower[index] = upper[index] - width;
                }
            }
        }
        return true;
    }
}
