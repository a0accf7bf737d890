package org.caregrid.optimise.milp;

import java.util.function.BiConsumer;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.optimisation.integer.ModelStrategy;
import org.ojalgo.optimisation.integer.NodeKey;

/**
 * Has ojAlgo branch on the variable that has raised the bound most so far, and reports each node. ojAlgo's own strategy
 * cannot be watched, and it has no node limit that leaves the LPs alone.
 */
final class PseudoCostBranching extends ModelStrategy {
    private static final double LEAST_GAIN = 1e-6;

    private final BiConsumer<NodeKey, Optimisation.Result> solvedNode;

    /** For each variable, downwards and then upwards; the last entry is the total of all. */
    private final double[] gains;

    private final int[] trials;

    PseudoCostBranching(
            ExpressionsBasedModel model,
            IntegerStrategy strategy,
            BiConsumer<NodeKey, Optimisation.Result> solvedNode) {
        super(model, strategy);
        this.solvedNode = solvedNode;
        gains = new double[2 * countIntegerVariables() + 1];
        trials = new int[gains.length];
    }

    @Override
    protected void onNodeSolved(NodeKey node, Optimisation.Result relaxation, double value, boolean minimising) {
        solvedNode.accept(node, relaxation);
        if (node.index >= 0 && Double.isFinite(node.objective) && node.displacement > 0) {
            // A node does not tell its direction; this is exact for binaries.
            boolean upwards = relaxation.doubleValue(getIndex(node.index)) > 0.5;
            observeBranch(node.index, upwards, Math.max(0, value - node.objective) / node.displacement);
        }
    }

    @Override
    protected void observeBranch(int variable, boolean upwards, double gain) {
        if (Double.isFinite(gain)) {
            for (int entry : new int[] {2 * variable + (upwards ? 1 : 0), gains.length - 1}) {
                gains[entry] += gain;
                trials[entry]++;
            }
        }
    }

    @Override
    protected double scoreBranch(int variable, double down, double up, boolean hasSolution) {
        return down * meanGain(2 * variable) * up * meanGain(2 * variable + 1);
    }

    private double meanGain(int entry) {
        int known = trials[entry] > 0 ? entry : gains.length - 1;
        return Math.max(LEAST_GAIN, gains[known] / Math.max(1, trials[known]));
    }

    /** No Gomory cuts: on big-M rows their rounding can cut off the optimum. */
    @Override
    protected boolean isCutRatherThanBranch(
            NodeKey node, int variable, double level, double value, Optimisation.Result best) {
        return false;
    }

    @Override
    protected void initialise() {
        cutting = false;
    }

    @Override
    protected void markInfeasible(NodeKey node, boolean hasSolution, double best) {}

    @Override
    protected void markInteger(NodeKey node, Optimisation.Result solution) {}

    @Override
    protected void onCutFailure() {}

    @Override
    protected void onCutSuccess(NodeKey node) {}
}
