package org.caregrid.optimise.milp;

/**
 * What a minimisation came to.
 *
 * @param values by variable index, checked against the model, with integers rounded; empty without a solution
 * @param objective infinite without a solution
 * @param bound a proved value that no solution is below; minus infinity when none is known
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and the values are the caller's to keep.
public record MilpAnswer(Status status, double[] values, double objective, double bound) {
    public enum Status {
        OPTIMAL,
        /** A solution, with no proof that it is the best. */
        FEASIBLE,
        /** It is proved that there is no solution. */
        INFEASIBLE,
        /** Neither a solution nor a proof: a limit was reached, or the model has no finite optimum. */
        UNKNOWN
    }

    static MilpAnswer infeasible() {
        return new MilpAnswer(Status.INFEASIBLE, new double[0], Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    static MilpAnswer unknown(double bound) {
        return new MilpAnswer(Status.UNKNOWN, new double[0], Double.POSITIVE_INFINITY, bound);
    }

    /** Takes an engine's word for a solution only if the values satisfy the program. */
    static MilpAnswer checked(Program program, double[] values, boolean proved, double bound) {
        double[] rounded = program.rounded(values);
        if (!program.admits(rounded)) {
            return unknown(bound);
        }
        double objective = program.valueAt(rounded);
        return proved
                ? new MilpAnswer(Status.OPTIMAL, rounded, objective, objective)
                : new MilpAnswer(Status.FEASIBLE, rounded, objective, Math.min(bound, objective));
    }

    /** The values if they are a solution, with neither proof nor bound. */
    static MilpAnswer unproved(Program program, double[] values) {
        return checked(program, values, false, Double.NEGATIVE_INFINITY);
    }

    public boolean solved() {
        return status == Status.OPTIMAL || status == Status.FEASIBLE;
    }

    public boolean optimal() {
        return status == Status.OPTIMAL;
    }
}
