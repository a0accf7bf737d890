package org.caregrid.optimise.milp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.caregrid.optimise.ParetoArchive;
import org.caregrid.optimise.Settings;

class EpsilonConstraintTest {
    private final ParetoArchive<List<Double>> proved = new ParetoArchive<>();
    private int reports;

    private EpsilonConstraint method(Settings.Engine engine, Knapsacks sack) {
        return new EpsilonConstraint(Engines.milp(engine), sack.model(), sack.losses(), point -> {
            reports++;
            if (point.proved()) {
                proved.add(Arrays.stream(point.losses()).boxed().toList(), point.losses());
            }
        });
    }

    @Engines.OnBoth
    void aFineGridGivesTheWholeFrontWithOneSolveForEachPoint(Settings.Engine engine) {
        Knapsacks sack = Knapsacks.small(5, 2);

        EpsilonConstraint.Outcome outcome =
                method(engine, sack).startingFrom(new double[10]).run(range -> (int) range);

        assertThat(outcome.complete()).isTrue();
        assertThat(proved.sorted()).hasSizeGreaterThan(2).isEqualTo(sack.front());
        assertThat(reports).isLessThanOrEqualTo(proved.size() + 3);
        assertThat(outcome.bounds().get(0)).isEqualTo(sack.front().get(0).get(0));
    }

    @Engines.OnBoth
    void threeObjectivesGiveOnlyEfficientPoints(Settings.Engine engine) {
        Knapsacks sack = Knapsacks.small(2, 3);

        assertThat(method(engine, sack).run(4).complete()).isTrue();
        assertThat(proved.sorted()).hasSizeGreaterThan(2).isSubsetOf(sack.front());
    }

    @Engines.OnBoth
    void reportsAModelWithNoSolution(Settings.Engine engine) {
        Knapsacks sack = Knapsacks.small(1, 2);
        Linear.sum(sack.items()).atLeast(sack.model(), "all", 10);

        assertThat(method(engine, sack).run(4).infeasible()).isTrue();
        assertThat(reports).isZero();
    }
}
