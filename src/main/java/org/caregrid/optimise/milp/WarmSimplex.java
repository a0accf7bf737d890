package org.caregrid.optimise.milp;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/** Solves a program's LP again and again under changing limits on its variables, each time from the last basis. */
final class WarmSimplex {
    private static final MilpAnswer UNKNOWN = MilpAnswer.unknown(Double.NEGATIVE_INFINITY);
    private static final double LEEWAY = 1e-6;

    /** One of ojAlgo's simplex solvers, without presolve, and the limits that it holds. */
    private final class Tableau {
        /** The variables that were not fixed when it was built, which are the solver's own, in order. */
        private final int[] free;

        private final LinearSolver solver;
        private double[] heldLower;
        private double[] heldUpper;

        Tableau(double[] lower, double[] upper) {
            free = IntStream.range(0, lower.length)
                    .filter(index -> lower[index] < upper[index])
                    .toArray();
            solver = LinearSolver.INTEGRATION.build(model(lower, upper));
            heldLower = lower.clone();
            heldUpper = upper.clone();
        }

        MilpAnswer solve(double[] lower, double[] upper) {
            for (int at = 0; at < free.length; at++) {
                int index = free[at];
                boolean changed = lower[index] != heldLower[index] || upper[index] != heldUpper[index];
                if (changed && !solver.updateRange(at, lower[index], upper[index])) {
                    return UNKNOWN;
                }
            }
            heldLower = lower.clone();
            heldUpper = upper.clone();
            Optimisation.Result result = solver.solve();
            double[] values = lower.clone();
            for (int at = 0; at < free.length && result.getState().isOptimal(); at++) {
                values[free[at]] = result.doubleValue(at);
            }
            return answer(result.getState(), values, lower, upper);
        }
    }

    private final Program program;
    private final List<Program.Row> scaledRows;
    private final Optimisation.Options options;
    private final BooleanSupplier stopped;
    private double[] rootLower = {};
    private double[] rootUpper = {};
    private @Nullable Tableau kept;

    WarmSimplex(Program program, Optimisation.Options options, BooleanSupplier stopped) {
        this.program = program.relaxed();
        scaledRows = program.rows().stream().map(Program.Row::scaled).toList();
        this.options = options;
        this.stopped = stopped;
        options.linear().dual();
    }

    /** Optimal, infeasible, or unknown if stopped or in numerical trouble. Later limits must lie within the first. */
    MilpAnswer solve(double[] lower, double[] upper) {

        if (Arrays.equals(lower, upper) || program.rows().stream().allMatch(row -> row.indices().length == 0)) {
            return presolved(lower, upper);
        }
        if (rootLower.length == 0) {
            rootLower = lower.clone();
            rootUpper = upper.clone();
        }
        if (kept == null) {
            kept = new Tableau(rootLower, rootUpper);
            MilpAnswer root = kept.solve(rootLower, rootUpper);
            if (Arrays.equals(lower, rootLower) && Arrays.equals(upper, rootUpper)) {
                return root.optimal() || stopped.getAsBoolean() ? root : presolved(lower, upper);
            }
        }
        MilpAnswer warm = kept.solve(lower, upper);
        if (warm.optimal() || stopped.getAsBoolean()) {
            return warm;
        }
        // From an old basis ojAlgo now and then calls a feasible LP infeasible, so that takes a second opinion.
        MilpAnswer fresh = new Tableau(lower, upper).solve(lower, upper);
        if (fresh.status() != warm.status()) {
            kept = null;
        }
        boolean agreed = fresh.status() == MilpAnswer.Status.INFEASIBLE && warm.status() == fresh.status();
        return fresh.optimal() || agreed || stopped.getAsBoolean() ? fresh : presolved(lower, upper);
    }

    private MilpAnswer presolved(double[] lower, double[] upper) {
        if (Arrays.equals(lower, upper)) {
            return program.admits(lower)
                    ? answer(Optimisation.State.OPTIMAL, lower, lower, upper)
                    : MilpAnswer.infeasible();
        }
        Optimisation.Result result = model(lower, upper).minimise();
        // INVALID is how ojAlgo reports that presolve fixed every variable and a row is broken.
        return answer(
                result.getState() == Optimisation.State.INVALID ? Optimisation.State.INFEASIBLE : result.getState(),
                result.toRawCopy1D(),
                lower,
                upper);
    }

    /** ojAlgo takes an LP that was cut short for an infeasible one, so nothing is believed after a stop. */
    private MilpAnswer answer(Optimisation.State state, double[] values, double[] lower, double[] upper) {
        if (!stopped.getAsBoolean() && state == Optimisation.State.INFEASIBLE) {
            return MilpAnswer.infeasible();
        }
        boolean sound = !stopped.getAsBoolean()
                && state.isOptimal()
                && IntStream.range(0, values.length)
                        .allMatch(index ->
                                values[index] > lower[index] - LEEWAY && values[index] < upper[index] + LEEWAY);
        return sound ? MilpAnswer.checked(program, values, true, Double.NEGATIVE_INFINITY) : UNKNOWN;
    }

    private ExpressionsBasedModel model(double[] lower, double[] upper) {
        ExpressionsBasedModel model = new ExpressionsBasedModel(options);
        for (int index = 0; index < lower.length; index++) {
            limit(model.addVariable(), lower[index], upper[index]);
        }
        for (Program.Row row : scaledRows) {
            if (row.indices().length > 0) {
                Expression expression = model.newExpression("r" + model.countExpressions());
                for (int term = 0; term < row.indices().length; term++) {
                    expression.set(row.indices()[term], row.coefficients()[term]);
                }
                limit(expression, row.lower(), row.upper());
            }
        }
        // On the variables, since presolve can lose an objective expression whose variables it has all fixed.
        Program.Row objective = program.objective().scaled();
        for (int term = 0; term < objective.indices().length; term++) {
            model.getVariable(objective.indices()[term]).weight(objective.coefficients()[term]);
        }
        return model;
    }

    private static void limit(ModelEntity<?> entity, double lower, double upper) {
        if (Double.isFinite(lower)) {
            entity.lower(lower);
        }
        if (Double.isFinite(upper)) {
            entity.upper(upper);
        }
    }
}
