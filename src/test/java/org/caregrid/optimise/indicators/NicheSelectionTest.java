package org.caregrid.optimise.indicators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NicheSelectionTest {
    private record Point(double x, double y, int faults) implements NicheSelection.Scored {
        @Override
        public double[] losses() {
            return new double[] {x, y};
        }
    }

    private final NicheSelection selection = new NicheSelection(2, new SplittableRandom(1));

    @Test
    void betterFrontsGoFirstAndFaultyCandidatesLast() {
        Point best = new Point(1, 1, 0);
        Point second = new Point(2, 2, 0);
        assertThat(selection.select(List.of(new Point(0, 0, 1), new Point(3, 3, 0), second, best), 2))
                .containsExactly(best, second);
    }

    @Test
    void aCrowdGetsOnePlaceBeforeAnyGetsTwo() {
        List<Point> lonely = List.of(new Point(0, 1000, 0), new Point(0.8, 200, 0), new Point(1, 0, 0));
        List<Point> all = new ArrayList<>(lonely);
        IntStream.range(0, 20).forEach(step -> all.add(new Point(0.5 + step * 1e-4, 500 - step * 0.1, 0)));
        assertThat(selection.select(all, 4)).hasSize(4).containsAll(lonely);
    }
}
