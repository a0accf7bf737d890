package org.caregrid.plan;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Scores the plans of a front from 0 (its worst value) to 1 (its best) in each objective, and picks by utility. */
public final class Ranking {
    /** How much an objective matters, and the values of it that are acceptable. */
    public record Preference(double weight, double least, double most) {
        public static Preference weight(double weight) {
            return new Preference(weight, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
    }

    private final List<Objective> objectives;
    private final List<List<Double>> values;
    private final List<DoubleSummaryStatistics> ranges;

    public Ranking(List<Objective> objectives, List<List<Double>> values) {
        this.objectives = objectives;
        this.values = values;
        this.ranges = IntStream.range(0, objectives.size())
                .mapToObj(index ->
                        values.stream().mapToDouble(row -> row.get(index)).summaryStatistics())
                .toList();
    }

    public static Ranking of(Result<?> result) {
        return new Ranking(
                result.objectives(),
                result.plans().stream().map(plan -> plan.evaluation().values()).toList());
    }

    public double least(int objective) {
        return ranges.get(objective).getMin();
    }

    public double most(int objective) {
        return ranges.get(objective).getMax();
    }

    public double score(int plan, int objective) {
        double span = most(objective) - least(objective);
        if (span <= 0) {
            return 1;
        }
        double share = (values.get(plan).get(objective) - least(objective)) / span;
        return objectives.get(objective).maximised() ? share : 1 - share;
    }

    /** The weighted mean of a plan's scores; the plain mean when every weight is zero. */
    public double utility(int plan, List<Preference> preferences) {
        double total = preferences.stream().mapToDouble(Preference::weight).sum();
        double utility = 0;
        for (int objective = 0; objective < objectives.size(); objective++) {
            double share = total > 0 ? preferences.get(objective).weight() / total : 1.0 / objectives.size();
            utility += share * score(plan, objective);
        }
        return utility;
    }

    public boolean acceptable(int plan, List<Preference> preferences) {
        return IntStream.range(0, objectives.size()).allMatch(objective -> {
            double value = values.get(plan).get(objective);
            return value >= preferences.get(objective).least()
                    && value <= preferences.get(objective).most();
        });
    }

    /** The acceptable plan of highest utility; of equals, the first. */
    public OptionalInt best(List<Preference> preferences) {
        return IntStream.range(0, values.size())
                .filter(plan -> acceptable(plan, preferences))
                .reduce((one, other) -> utility(other, preferences) > utility(one, preferences) ? other : one);
    }
}
