package org.caregrid.optimise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.caregrid.plan.Numbers;
import org.junit.jupiter.api.Test;

class ParetoArchiveTest {
    @Property(seed = "1", tries = 100)
    void holdsExactlyTheNonDominatedPoints(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<List<Integer>> points = Stream.generate(
                        () -> random.ints(3, -4, 5).boxed().toList())
                .limit(40)
                .toList();
        ParetoArchive<List<Integer>> archive = new ParetoArchive<>();
        points.forEach(point ->
                archive.add(point, point.stream().mapToDouble(value -> value).toArray()));
        assertThat(archive.sorted())
                .containsExactlyInAnyOrderElementsOf(points.stream()
                        .distinct()
                        .filter(point -> points.stream()
                                .noneMatch(other -> !other.equals(point)
                                        && IntStream.range(0, 3).allMatch(at -> other.get(at) <= point.get(at))))
                        .toList());
    }

    @Test
    void roundingNoiseDoesNotKeepADominatedPoint() {
        ParetoArchive<String> archive = new ParetoArchive<>();
        archive.add("noisy", new double[] {0.3, 9});
        archive.add("better", new double[] {0.1 + 0.2, 5});
        assertThat(archive.sorted()).containsExactly("better");
        archive.add("flat", new double[] {0, 9});
        archive.add("flat but for noise", new double[] {1e-13, 1});
        assertThat(archive.sorted()).containsExactly("flat but for noise");
        assertThat(Numbers.format(1e-13)).isEqualTo("0");
    }

    @Test
    void thinningKeepsTheEndsAndThePreciousAndDropsTheCrowded() {
        ParetoArchive<Double> archive = new ParetoArchive<>();
        for (double x : new double[] {0, 0.1, 3, 3.1, 3.2, 7, 10}) {
            archive.add(x, new double[] {x, 10 - x});
        }
        archive.thin(4, x -> x == 3.2);
        assertThat(archive.sorted()).containsExactly(0.0, 3.2, 7.0, 10.0);
    }
}
