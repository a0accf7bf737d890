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
                        .mapToObj(step ->
                                Math.rint(1e6 * (step == 0 ? from : from + (to - from) * step / (steps - 1))) / 1e6)
                        .toList());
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
        return new Sweep(
                "%s from %s to %s"
                        .formatted(
                                parameter.label(),
                                parameter.describe(rising.get(0)),
                                parameter.describe(rising.get(rising.size() - 1))),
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
