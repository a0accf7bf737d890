package org.caregrid.homecare.analysis;

import java.util.List;
import java.util.Optional;
import org.caregrid.homecare.Measure;
import org.caregrid.optimise.ParetoArchive;
import org.caregrid.plan.Evaluation;

/**
 * The plans that no other beats in both profit and inconvenience, most profitable first.
 * Shares are of each measure's range over those plans, as in the paper's Table 4.27.
 */
public record ConvenienceCost(List<Step> steps) {
    public record Point(String name, double profit, double inconvenience, double fullyServed) {
        public static Point of(String name, Evaluation evaluation) {
            return new Point(
                    name,
                    Measure.PROFIT.of(evaluation),
                    Measure.INCONVENIENCE.of(evaluation),
                    Measure.FULLY_SERVED.of(evaluation));
        }
    }

    /** Against the most profitable plan, in per cent. */
    public record Step(Point plan, double profitGivenUp, double inconvenienceRemoved) {
        /** NaN for the most profitable plan itself. */
        public double gainForLoss() {
            return inconvenienceRemoved / profitGivenUp;
        }
    }

    public static ConvenienceCost of(List<Point> plans) {
        ParetoArchive<Point> archive = new ParetoArchive<>();
        plans.forEach(plan -> archive.add(plan, new double[] {-plan.profit(), plan.inconvenience()}));
        List<Point> kept = archive.sorted();
        if (kept.size() < 2) {
            return new ConvenienceCost(
                    kept.stream().map(plan -> new Step(plan, 0, 0)).toList());
        }
        Point richest = kept.get(0);
        Point kindest = kept.get(kept.size() - 1);
        return new ConvenienceCost(kept.stream()
                .map(plan -> new Step(
                        plan,
                        100 * (richest.profit() - plan.profit()) / (richest.profit() - kindest.profit()),
                        100
                                * (richest.inconvenience() - plan.inconvenience())
                                / (richest.inconvenience() - kindest.inconvenience())))
                .toList());
    }

    /** The least inconvenient of the other plans that keep all but so many per cent of the best profit. */
    public Optional<Step> bestWithin(double percent) {
        double best = steps.get(0).plan().profit();
        return steps.stream()
                .skip(1)
                .filter(step -> best - step.plan().profit() <= Math.abs(best) * percent / 100)
                .reduce((richer, kinder) -> kinder);
    }
}
