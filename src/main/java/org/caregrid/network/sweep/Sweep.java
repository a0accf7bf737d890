package org.caregrid.network.sweep;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.Numbers;

/**
 * The variants of a scenario to be solved and compared.
 *
 * @param axis what changes from step to step, such as "Demand"
 */
public record Sweep(String title, String axis, List<Step> steps) {
    public static final int MOST_STEPS = 50;

    /** One variant: its label, such as "+10%", and the edit that makes it. */
    public record Step(String label, UnaryOperator<ScenarioDocument> change) {}

    public Sweep {
        steps = List.copyOf(steps);
    }

    /**
     * Evenly spaced values, both ends included.
     *
     * @throws BadInputException if a value or the number of steps is out of range
     */
    public static Sweep range(Parameter parameter, double from, double to, int steps) {
        requireSteps(steps);
        return of(
                parameter,
                IntStream.range(0, steps)
                        .mapToObj(step -> tidied(step == 0 ? from : from + (to - from) * step / (steps - 1)))
                        .toList());
    }

    /** To six decimals, so that a step meant to be 0 is 0. */
    private static double tidied(double value) {
        return Numbers.rounded(value, 6);
    }

    /** As {@link #range}, at the given values. */
    public static Sweep of(Parameter parameter, List<Double> values) {
        requireSteps(values.size());
        for (double value : values) {
            if (!(value >= parameter.least() && value <= parameter.most())) {
                throw new BadInputException("%s cannot be %s. Give per cent from %s to %s."
                        .formatted(
                                parameter.label(),
                                parameter.describe(value),
                                Numbers.format(parameter.least()),
                                Numbers.format(parameter.most())));
            }
        }
        List<Double> rising =
                values.stream().map(value -> value + 0.0).distinct().sorted().toList();
        if (rising.size() < 2) {
            throw new BadInputException(
                    "Every step is at " + parameter.describe(rising.get(0)) + ". Give at least two different values.");
        }
        List<String> labels = rising.stream().map(parameter::describe).toList();
        for (int step = 1; step < labels.size(); step++) {
            if (labels.get(step).equals(labels.get(step - 1))) {
                throw new BadInputException(
                        "Two steps both round to " + labels.get(step) + ". Give a wider range, or fewer steps.");
            }
        }
        return new Sweep(
                "%s from %s to %s".formatted(parameter.label(), labels.get(0), labels.get(labels.size() - 1)),
                parameter.label(),
                rising.stream()
                        .map(value -> new Step(parameter.describe(value), document -> parameter.apply(document, value)))
                        .toList());
    }

    private static void requireSteps(int steps) {
        if (steps < 2 || steps > MOST_STEPS) {
            throw new BadInputException("The number of steps is " + steps + ". Give 2 to " + MOST_STEPS + ".");
        }
    }
}
