package org.caregrid.optimise.milp;

/** Remembers how much branching on each variable has raised the bound, for each unit that it was moved. */
final class PseudoCosts {
    private static final double LEAST_GAIN = 1e-9;

    /** For each variable, downwards and then upwards; the last entry is the total of all. */
    private final double[] gains;

    private final int[] trials;

    /** Until a variable has been tried, its own cost is a guess at the gain. */
    private final double[] ownCosts;

    PseudoCosts(Program program) {
        ownCosts = new double[program.columns().size()];
        Program.Row objective = program.objective();
        for (int term = 0; term < objective.indices().length; term++) {
            ownCosts[objective.indices()[term]] = Math.abs(objective.coefficients()[term]);
        }
        gains = new double[2 * ownCosts.length + 1];
        trials = new int[gains.length];
    }

    void observe(int variable, boolean upwards, double gain) {
        if (Double.isFinite(gain)) {
            for (int entry : new int[] {2 * variable + (upwards ? 1 : 0), gains.length - 1}) {
                gains[entry] += Math.max(0, gain);
                trials[entry]++;
            }
        }
    }

    /** Higher for a variable that is likely to raise the bound in both branches. */
    double score(int variable, double fraction) {
        return fraction * meanGain(2 * variable) * (1 - fraction) * meanGain(2 * variable + 1);
    }

    private double meanGain(int entry) {
        double overall = gains[gains.length - 1] / Math.max(1, trials[gains.length - 1]);
        return Math.max(
                LEAST_GAIN + overall / 1000,
                trials[entry] > 0 ? gains[entry] / trials[entry] : Math.max(overall, ownCosts[entry / 2]));
    }
}
