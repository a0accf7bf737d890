package org.caregrid.optimise.milp;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caregrid.optimise.ParetoArchive;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/** Seeded models of items to take or leave. */
record Knapsacks(ExpressionsBasedModel model, List<Variable> items, Linear weight, List<Linear> losses) {
    static final int CAPACITY = 200;

    static Knapsacks small(long seed, int objectives) {
        Random random = new Random(seed);
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        List<Variable> items = binaries(model, 10);
        Linear weight = randomSum(items, random, 1);
        weight.atMost(model, "capacity", CAPACITY);
        List<Linear> losses = Stream.generate(() -> randomSum(items, random, -1).plus(7))
                .limit(objectives)
                .toList();
        return new Knapsacks(model, items, weight, losses);
    }

    /** A market-split model: easy to satisfy, and far too hard to prove. */
    static Knapsacks endless() {
        Random random = new Random(1);
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        List<Variable> items = binaries(model, 60);
        Linear missed = new Linear();
        for (int row = 0; row < 7; row++) {
            Variable shortfall = model.newVariable("short" + row).lower(0);
            randomSum(items, random, 1).plus(1, shortfall).equalTo(model, "split", 1500);
            missed.plus(1, shortfall);
        }
        return new Knapsacks(model, items, missed, List.of(missed));
    }

    private static List<Variable> binaries(ExpressionsBasedModel model, int count) {
        return IntStream.range(0, count)
                .mapToObj(item -> model.newVariable("take" + item).binary())
                .toList();
    }

    private static Linear randomSum(List<Variable> items, Random random, int sign) {
        Linear sum = new Linear();
        items.forEach(item -> sum.plus(sign * (1 + random.nextInt(99)), item));
        return sum;
    }

    /** The losses of the non-dominated choices, by trying every one. */
    List<List<Double>> front() {
        ParetoArchive<List<Double>> front = new ParetoArchive<>();
        for (int choice = 0; choice < 1 << items.size(); choice++) {
            double[] values = new double[items.size()];
            for (int item = 0; item < values.length; item++) {
                values[item] = (choice >> item) & 1;
            }
            if (weight.at(values) <= CAPACITY) {
                double[] loss =
                        losses.stream().mapToDouble(sum -> sum.at(values)).toArray();
                front.add(Arrays.stream(loss).boxed().toList(), loss);
            }
        }
        return front.sorted();
    }
}
