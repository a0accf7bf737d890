package org.caregrid.optimise.milp;

import java.util.Comparator;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;

/**
 * Branch and bound on ojAlgo's simplex: it dives, and then goes on from the open node of lowest bound.
 *
 * <p>ojAlgo's own integer solver is not used, since it calls wrong answers optimal: its fixing by reduced costs
 * cuts off optima, and it believes every warm solve that ends infeasible. Its simplex starts the clock of {@code time_abort} afresh for
 * each LP, so it is given no limit; to stop it, the limit that all its loops read is set to zero.
 */
final class OjAlgoRun implements EngineRun {
    private static final double GAP = 1e-9;
    private static final double WHOLE = 1e-6;
    private static final double WIDEST_RATIO = 1e6;

    /** A dive rounds up from this fraction on, since opening something more often leads to a solution. */
    private static final double DIVE_UP_FROM = 0.3;

    /**
     * The limits of one variable, on top of those of the parent.
     *
     * @param bound no solution below the node is under it
     * @param moved how far the limits push the variable from its value in the parent
     */
    private record Node(
            @Nullable Node parent,
            int variable,
            double lower,
            double upper,
            double bound,
            double moved,
            boolean upwards) {}

    private final Program program;
    private final long nodeLimit;
    private final double nearZero;
    private final Optimisation.Options options = new Optimisation.Options();
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    private final PseudoCosts costs;
    private final double[] rootLower;
    private final double[] rootUpper;
    private final double[] lower;
    private final double[] upper;
    private MilpAnswer best;
    private volatile boolean stopped;

    /** The lowest bound of the nodes that the simplex could not settle. */
    private double unsettled = Double.POSITIVE_INFINITY;

    /** {@code start} is a solution, or empty. */
    OjAlgoRun(Program program, double[] start, long nodeLimit) {
        this.program = program;
        this.nodeLimit = nodeLimit;
        nearZero = Milp.NEAR_ZERO / Math.max(1, program.objective().scale());
        options.time_abort = Long.MAX_VALUE;
        options.time_suffice = Long.MAX_VALUE;
        costs = new PseudoCosts(program);
        rootLower = program.columns().stream()
                .mapToDouble(column -> column.integer() ? Math.ceil(column.lower() - WHOLE) : column.lower())
                .toArray();
        rootUpper = program.columns().stream()
                .mapToDouble(column -> column.integer() ? Math.floor(column.upper() + WHOLE) : column.upper())
                .toArray();
        lower = new double[rootLower.length];
        upper = new double[lower.length];
        best = MilpAnswer.unproved(program, start);
    }

    @Override
    public MilpAnswer solve() {
        if (!Propagation.narrow(program, rootLower, rootUpper)) {
            return MilpAnswer.infeasible();
        }
        WarmSimplex simplex = new WarmSimplex(program, options, () -> stopped);
        Node next = new Node(null, -1, 0, 0, Double.NEGATIVE_INFINITY, 0, false);
        for (long nodes = 0; next != null && !stopped && nodes < nodeLimit; nodes++) {
            Node child = explore(next, simplex);
            next = child != null ? child : nextOpen();
        }
        double bound = Stream.of(next, open.peek())
                .filter(Objects::nonNull)
                .mapToDouble(Node::bound)
                .reduce(unsettled, Math::min);
        if (tooCoarse()) {
            return MilpAnswer.unproved(program, best.values());
        }
        if (best.solved()) {
            return MilpAnswer.checked(program, best.values(), !promising(bound), bound);
        }
        return bound == Double.POSITIVE_INFINITY ? MilpAnswer.infeasible() : MilpAnswer.unknown(bound);
    }

    @Override
    public void stop() {
        stopped = true;
        options.time_abort = 0;
    }

    /** Whether a coefficient so dwarfs the objective's value, or its row's limit or other terms, that the simplex may have missed a solution. */
    private boolean tooCoarse() {
        return dwarfs(program.objective(), best.objective())
                || program.rows().stream()
                        .anyMatch(row -> dwarfs(row, row.smallest()) || (row.upper() != 0 && dwarfs(row, row.upper())));
    }

    private static boolean dwarfs(Program.Row row, double level) {
        return row.largest() > WIDEST_RATIO * Math.max(1, Math.abs(level));
    }

    private boolean promising(double bound) {
        return best.solved()
                ? bound < best.objective() - GAP * Math.max(nearZero, Math.abs(best.objective()))
                : bound < Double.POSITIVE_INFINITY;
    }

    private @Nullable Node nextOpen() {
        Node lowest = open.poll();
        return lowest != null && promising(lowest.bound) ? lowest : null;
    }

    /** Solves a node's LP, and gives the child to dive into, if any. */
    private @Nullable Node explore(Node node, WarmSimplex simplex) {
        setLimits(node);
        boolean mayHold = node.parent == null || Propagation.narrow(program, lower, upper);
        MilpAnswer relaxed = mayHold ? simplex.solve(lower, upper) : MilpAnswer.infeasible();
        if (relaxed.status() == MilpAnswer.Status.UNKNOWN) {
            unsettled = Math.min(unsettled, node.bound);
            return null;
        }
        if (node.parent != null) {
            costs.observe(
                    node.variable,
                    node.upwards,
                    (Math.min(relaxed.objective(), best.objective()) - node.bound) / node.moved);
        }
        if (!promising(relaxed.objective())) {
            return null;
        }
        double[] values = relaxed.values();
        int variable = branchingVariable(values, WHOLE);
        MilpAnswer rounded = MilpAnswer.unproved(program, values);
        best = rounded.objective() < best.objective() ? rounded : best;
        if (variable < 0 && !rounded.solved()) {
            // A big M can turn a hair's breadth into a broken row.
            variable = branchingVariable(values, 0);
            unsettled = variable < 0 ? Math.min(unsettled, relaxed.objective()) : unsettled;
        }
        if (variable < 0 || !promising(relaxed.objective())) {
            return null;
        }
        double floor = Math.floor(values[variable]);
        double fraction = values[variable] - floor;
        Node down = new Node(node, variable, lower[variable], floor, relaxed.objective(), fraction, false);
        Node up = new Node(node, variable, floor + 1, upper[variable], relaxed.objective(), 1 - fraction, true);
        boolean upwards = fraction >= DIVE_UP_FROM;
        open.add(upwards ? down : up);
        return upwards ? up : down;
    }

    private void setLimits(Node node) {
        System.arraycopy(rootLower, 0, lower, 0, lower.length);
        System.arraycopy(rootUpper, 0, upper, 0, upper.length);
        for (Node link = node; link.parent != null; link = link.parent) {
            lower[link.variable] = Math.max(lower[link.variable], link.lower);
            upper[link.variable] = Math.min(upper[link.variable], link.upper);
        }
    }

    /** Of the integer variables that are further than the tolerance from a whole number, the most promising; or -1. */
    private int branchingVariable(double[] values, double tolerance) {
        int chosen = -1;
        double highest = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < values.length; index++) {
            boolean inside = values[index] > lower[index] && values[index] < upper[index];
            if (program.columns().get(index).integer()
                    && inside
                    && Math.abs(values[index] - Math.rint(values[index])) > tolerance) {
                double score = costs.score(index, values[index] - Math.floor(values[index]));
                if (score > highest) {
                    highest = score;
                    chosen = index;
                }
            }
        }
        return chosen;
    }
}
