package org.caregrid.optimise.milp;

import java.math.BigDecimal;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.optimisation.integer.NodeKey;
import org.ojalgo.type.context.NumberContext;

/**
 * Solves on ojAlgo's own simplex and branch and bound.
 *
 * <p>ojAlgo starts the clock of {@code time_abort} afresh for each LP, and takes an LP that was cut short for an
 * infeasible one. So it is given no limit; to stop it, the limit that all its loops read is set to zero, and from then
 * on its "optimal" and "infeasible" are not believed.
 */
final class OjAlgoRun implements EngineRun {
    private static final NumberContext GAP = NumberContext.of(9, 10);

    /** With its stricter default, ojAlgo discards sound solutions for rounding noise, and their branches with them. */
    private static final NumberContext FEASIBILITY = NumberContext.of(8, 6);

    private final Program program;
    private final double[] start;
    private final long nodeLimit;
    private final Optimisation.Options options = new Optimisation.Options();
    private volatile boolean stopped;
    private volatile double rootBound = Double.NEGATIVE_INFINITY;
    private long nodes;

    /** {@code start} is a solution, or empty. */
    OjAlgoRun(Program program, double[] start, long nodeLimit) {
        this.program = program;
        this.start = start;
        this.nodeLimit = nodeLimit;
        options.time_abort = Long.MAX_VALUE;
        options.time_suffice = Long.MAX_VALUE;
        options.feasibility = FEASIBILITY;
        options.integer(IntegerStrategy.newConfigurable()
                .withParallelism(() -> 1)
                .withGapTolerance(GAP)
                .withModelStrategyFactory(
                        (model, strategy) -> new PseudoCostBranching(model, strategy, this::solvedNode)));
    }

    @Override
    public MilpAnswer solve() {
        Optimisation.Result result = model().minimise();
        boolean finished = !stopped;
        if (finished && result.getState() == Optimisation.State.INFEASIBLE) {
            return MilpAnswer.infeasible();
        }
        if (!result.getState().isFeasible()) {
            // INVALID is how ojAlgo reports that presolve fixed every variable and a row is broken.
            return finished && result.getState() == Optimisation.State.INVALID
                    ? MilpAnswer.infeasible()
                    : MilpAnswer.unknown(rootBound);
        }
        return MilpAnswer.checked(
                program, result.toRawCopy1D(), finished && result.getState().isOptimal(), rootBound);
    }

    @Override
    public void stop() {
        stopped = true;
        options.time_abort = 0;
    }

    private void solvedNode(NodeKey node, Optimisation.Result relaxation) {
        if (node.index < 0 && !stopped) {
            rootBound = program.valueAt(relaxation.toRawCopy1D());
        }
        if (++nodes > nodeLimit) {
            stop();
        }
    }

    private ExpressionsBasedModel model() {
        ExpressionsBasedModel model = new ExpressionsBasedModel(options);
        for (Program.Column column : program.columns()) {
            Variable variable = model.addVariable().integer(column.integer());
            limit(variable, column.lower(), column.upper());
            if (start.length > 0) {
                variable.setValue(BigDecimal.valueOf(start[variable.getIndex().index]));
            }
        }
        for (Program.Row row : program.rows()) {
            if (row.indices().length > 0) {
                limit(expression(model, row), row.lower(), row.upper());
            }
        }
        // On the variables, since presolve can lose an objective expression whose variables it has all fixed.
        Program.Row objective = program.objective();
        for (int term = 0; term < objective.indices().length; term++) {
            model.getVariable(objective.indices()[term]).weight(objective.coefficients()[term]);
        }
        return model;
    }

    private static Expression expression(ExpressionsBasedModel model, Program.Row row) {
        Expression expression = model.newExpression("r" + model.countExpressions());
        for (int term = 0; term < row.indices().length; term++) {
            expression.set(row.indices()[term], row.coefficients()[term]);
        }
        return expression;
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
