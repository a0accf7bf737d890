package org.caregrid.optimise.indicators;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Taguchi's L9 design: three parameters at three levels, judged in nine trials in place of 27. */
public final class Taguchi {
    public static final int LEVELS = 3;

    /** For each trial, the level of each parameter, from 0. */
    public static final List<List<Integer>> L9 = IntStream.range(0, LEVELS * LEVELS)
            .mapToObj(trial -> List.of(trial / LEVELS, trial % LEVELS, (trial / LEVELS + trial) % LEVELS))
            .toList();

    private Taguchi() {}

    /** The larger-is-better signal-to-noise ratio of one trial's runs, in decibels. */
    public static double signalToNoise(double... responses) {
        return -10
                * Math.log10(
                        Arrays.stream(responses).map(y -> 1 / (y * y)).average().orElseThrow());
    }

    /** For each parameter, the level whose trials have the highest ratios. */
    public static List<Integer> bestLevels(double[] ratios) {
        return IntStream.range(0, L9.get(0).size())
                .mapToObj(parameter -> IntStream.range(0, LEVELS)
                        .boxed()
                        .max(Comparator.comparingDouble(level -> sumAt(ratios, parameter, level)))
                        .orElseThrow())
                .toList();
    }

    private static double sumAt(double[] ratios, int parameter, int level) {
        return IntStream.range(0, L9.size())
                .filter(trial -> L9.get(trial).get(parameter) == level)
                .mapToDouble(trial -> ratios[trial])
                .sum();
    }
}
