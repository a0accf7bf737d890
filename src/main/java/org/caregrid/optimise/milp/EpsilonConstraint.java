package org.caregrid.optimise.milp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/**
 * The augmented ε-constraint method (Mavrotas, 2009). A lexicographic payoff table gives each objective's range; the
 * first objective is then minimised at each point of a grid of limits on the others.
 */
public final class EpsilonConstraint {
    /** The weight of the other objectives, relative to the first, that keeps weakly dominated points out. */
    private static final double AUGMENTATION = 1e-5;

    /** Room for rounding in a limit that a solution has just met. */
    private static final double SLACK = 1e-9;

    /** How far rounding may take an objective past a limit that it is held to. */
    private static final double MOST_DRIFT = 1e-5;

    /**
     * A solution.
     *
     * @param values by variable index
     * @param losses one for each objective
     * @param proved whether it is proved that no solution is as good in every objective and better in the first
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Point(double[] values, double[] losses, boolean proved) {}

    /**
     * How the method ended.
     *
     * @param bounds for each objective, a proved value that its loss is never below, or minus infinity
     * @param complete whether every solve ended with a proof
     * @param infeasible whether it is proved that the model has no solution
     */
    public record Outcome(List<Double> bounds, boolean complete, boolean infeasible) {}

    private final Milp milp;
    private final Program program;
    private final List<Linear> losses;
    private final Consumer<Point> listener;
    private final DoubleSupplier secondsLeft;
    private final List<Point> known = new ArrayList<>();
    private boolean complete = true;

    /**
     * Prepares one run, within the time that {@code milp} allows for a solve.
     *
     * @param losses the objectives, each turned so that less is better
     * @param listener told of each solution at once, among them some that a later one dominates
     */
    public EpsilonConstraint(Milp milp, ExpressionsBasedModel model, List<Linear> losses, Consumer<Point> listener) {
        this.milp = milp;
        this.secondsLeft = milp.countdown();
        this.program = Program.of(model, losses.get(0));
        this.losses = List.copyOf(losses);
        this.listener = listener;
    }

    /** Adds a warm start, which may be partial as in {@link Milp#startingFrom}; one that cannot hold is ignored. */
    public EpsilonConstraint startingFrom(double[] values) {
        MilpAnswer completed =
                milp.within(secondsLeft.getAsDouble() / 4).startingFrom(values).completedStart(program);
        if (completed.solved()) {
            known.add(point(completed, false));
        }
        return this;
    }

    /** Divides the range of each objective but the first into this many intervals. */
    public Outcome run(int intervals) {
        return run(range -> intervals);
    }

    /** As {@link #run(int)}, with the number of intervals chosen from an objective's range. */
    public Outcome run(DoubleToIntFunction intervals) {
        int count = losses.size();
        Double[] bounds = new Double[count];
        List<Point> payoff = new ArrayList<>();
        for (int leading = 0; leading < count; leading++) {
            // The payoff table has about half of the time, and its first entry the largest share.
            double share = count == 1 ? 1 : leading == 0 ? 1.0 / 3 : 1.0 / (2 * count);
            MilpAnswer best = solve(losses.get(leading), unlimited(), known.isEmpty() ? Math.max(share, 0.5) : share);
            if (!best.solved() && known.isEmpty() && best.status() != MilpAnswer.Status.INFEASIBLE) {
                best = solve(losses.get(leading), unlimited(), 1);
            }
            bounds[leading] = best.bound();
            if (!best.solved()) {
                Arrays.fill(bounds, leading + 1, count, Double.NEGATIVE_INFINITY);
                boolean infeasible = best.status() == MilpAnswer.Status.INFEASIBLE;
                return new Outcome(List.of(bounds), infeasible, infeasible);
            }
            payoff.add(lexicographic(leading, best));
        }
        if (count > 1) {
            sweep(payoff, intervals);
        }
        return new Outcome(List.of(bounds), complete, false);
    }

    /** Holds the leading objective at its best, and minimises each of the others in turn. */
    private Point lexicographic(int leading, MilpAnswer best) {
        Point point = report(best, leading == 0 && best.optimal());
        double[] limits = unlimited();
        limits[leading] = point.losses[leading];
        for (int next = 0; next < limits.length; next++) {
            if (next != leading) {
                MilpAnswer answer = solve(losses.get(next), limits, 1.0 / (3 * limits.length * limits.length));
                if (answer.solved()) {
                    // Where a row has huge terms, its tolerance can let the first objective slip far from its proved
                    // best.
                    boolean held = losses.get(0).at(answer.values())
                            <= limits[0] + MOST_DRIFT * Math.max(1, Math.abs(limits[0]));
                    complete &= held;
                    point = report(answer, next == 0 ? answer.optimal() : point.proved && held);
                }
                limits[next] = point.losses[next];
            }
        }
        return point;
    }

    private void sweep(List<Point> payoff, DoubleToIntFunction intervals) {
        Linear augmented = losses.get(0).times(1);
        DoubleSummaryStatistics first = range(payoff, 0);
        double weight = AUGMENTATION * Math.max(first.getMax() - first.getMin(), Math.abs(first.getMin()));
        List<double[]> grid = List.of(unlimited());
        for (int objective = 1; objective < losses.size(); objective++) {
            DoubleSummaryStatistics range = range(payoff, objective);
            double width = range.getMax() - range.getMin();
            boolean flat = width <= Milp.tolerance(range.getMax());
            grid = extended(grid, objective, range, flat ? 0 : Math.max(1, intervals.applyAsInt(width)));
            augmented.plus(flat ? 0 : weight / width, losses.get(objective));
        }
        List<double[]> pending = new ArrayList<>(grid);
        // The best in the first objective answers every grid point that it meets.
        pending.removeIf(limits -> meets(payoff.get(0).losses, limits));
        if (losses.size() == 2 && payoff.get(1).proved) {
            pending.removeIf(limits -> meets(limits, new double[] {limits[0], payoff.get(1).losses[1]}));
        }
        while (!pending.isEmpty() && secondsLeft.getAsDouble() > 0) {
            double[] limits = pending.remove(0);
            MilpAnswer answer = solve(augmented, limits, 1.0 / (pending.size() + 1));
            if (answer.solved()) {
                Point point = report(answer, answer.optimal());
                pending.removeIf(other -> point.proved && meets(other, limits) && meets(point.losses, other));
            } else if (answer.status() == MilpAnswer.Status.INFEASIBLE) {
                pending.removeIf(other -> meets(other, limits));
            }
        }
        complete &= pending.isEmpty();
    }

    /** Each point of the grid with each level of one more objective, loosest first. */
    private static List<double[]> extended(
            List<double[]> grid, int objective, DoubleSummaryStatistics range, int intervals) {
        List<double[]> extended = new ArrayList<>();
        for (double[] limits : grid) {
            for (int step = 0; step <= intervals; step++) {
                double[] next = limits.clone();
                next[objective] = range.getMax() - (range.getMax() - range.getMin()) * step / Math.max(1, intervals);
                extended.add(next);
            }
        }
        return extended;
    }

    private MilpAnswer solve(Linear objective, double[] limits, double shareOfTime) {
        Program limited = program.minimising(objective);
        for (int index = 0; index < limits.length; index++) {
            if (Double.isFinite(limits[index])) {
                limited = limited.withLimit(losses.get(index), loosened(limits[index]));
            }
        }
        double[] start = known.stream()
                .filter(point -> meets(point.losses, limits))
                .map(Point::values)
                .min(Comparator.comparingDouble(objective::at))
                .orElse(new double[0]);
        MilpAnswer answer = milp.within(secondsLeft.getAsDouble() * shareOfTime)
                .startingFrom(start)
                .minimise(limited);
        complete &= answer.optimal() || answer.status() == MilpAnswer.Status.INFEASIBLE;
        return answer;
    }

    private Point report(MilpAnswer answer, boolean proved) {
        Point point = point(answer, proved);
        known.add(point);
        listener.accept(point);
        return point;
    }

    private Point point(MilpAnswer answer, boolean proved) {
        double[] values = answer.values();
        return new Point(
                values, losses.stream().mapToDouble(loss -> loss.at(values)).toArray(), proved);
    }

    private double[] unlimited() {
        double[] limits = new double[losses.size()];
        Arrays.fill(limits, Double.POSITIVE_INFINITY);
        return limits;
    }

    private static DoubleSummaryStatistics range(List<Point> payoff, int objective) {
        return payoff.stream().mapToDouble(point -> point.losses[objective]).summaryStatistics();
    }

    private static boolean meets(double[] levels, double[] limits) {
        return IntStream.range(0, limits.length).allMatch(index -> levels[index] <= loosened(limits[index]));
    }

    private static double loosened(double limit) {
        return limit + SLACK * Math.max(1, Math.abs(limit));
    }
}
