package org.caregrid.optimise.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.caregrid.optimise.Budget;
import org.caregrid.optimise.Settings;
import org.caregrid.plan.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

@Timeout(120)
class MilpTest {
    @Engines.OnBoth
    void provesTheOptimumThatEnumerationFinds(Settings.Engine engine) {
        for (int seed = 0; seed < 8; seed++) {
            Knapsacks sack = Knapsacks.small(seed, 1);
            MilpAnswer answer =
                    Engines.milp(engine).minimise(sack.model(), sack.losses().get(0));

            assertThat(answer.optimal()).isTrue();
            assertThat(answer.objective()).isEqualTo(sack.front().get(0).get(0)).isEqualTo(answer.bound());

            assertThat(sack.items()).allMatch(item -> item.isBinary() && item.getValue() == null);
        }
    }

    @Engines.OnBoth
    void keepsConstantsAndRowsOfTheSameName(Settings.Engine engine) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Variable whole = model.newVariable("whole").integer().lower(0);
        Variable part = model.newVariable("part").lower(0).upper(1);
        Linear.of(whole).plus(1, part).plus(1).atLeast(model, "row", 3.5);
        Linear.of(whole).atMost(model, "row", 9);

        MilpAnswer answer =
                Engines.milp(engine).minimise(model, new Linear().plus(3, whole).plus(4, part));

        assertThat(answer.objective()).isCloseTo(8, within(1e-9));
        assertThat(Linear.of(whole).at(answer.values())).isEqualTo(2);
    }

    @Engines.OnBoth
    void theOptimumDoesNotDependOnTheUnitOfCost(Settings.Engine engine) {
        int seed = 0;
        for (double unit : new double[] {1e-12, 1e-13, 1e-14, 1e-15, 1e-16, 1e12}) {
            Knapsacks sack = Knapsacks.small(++seed, 1);
            MilpAnswer answer = Engines.milp(engine)
                    .minimise(sack.model(), sack.losses().get(0).times(unit));

            assertThat(answer.optimal()).isTrue();
            assertThat(answer.objective() / unit).isCloseTo(sack.front().get(0).get(0), within(1e-6));
        }
    }

    @Engines.OnBoth
    void anObjectiveThatSpansTooMuchGivesASolutionButNoProof(Settings.Engine engine) {
        Knapsacks sack = Knapsacks.small(3, 1);
        Linear lopsided = sack.losses().get(0).times(1).plus(1e13, sack.items().get(0));

        assertThat(Engines.milp(engine).minimise(sack.model(), lopsided).status())
                .isEqualTo(MilpAnswer.Status.FEASIBLE);
    }

    @Engines.OnBoth
    void tinyCostsBesideAnOrdinaryOneGiveNoFalseProof(Settings.Engine engine) {
        for (int seed = 1; seed <= 5; seed++) {
            Knapsacks sack = Knapsacks.small(seed, 1);
            Variable idle = sack.model().newVariable("idle").lower(0).upper(1);
            MilpAnswer answer = Engines.milp(engine)
                    .minimise(sack.model(), sack.losses().get(0).times(1e-11).plus(1, idle));
            assertThat(answer.bound() / 1e-11)
                    .isLessThanOrEqualTo(sack.front().get(0).get(0) + 1e-6);
        }
    }

    @Engines.OnBoth
    void tellsInfeasibleFromUnbounded(Settings.Engine engine) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Variable one = model.newVariable("one").integer().lower(0);
        Variable other = model.newVariable("other").integer().lower(0);
        Linear.of(one).plus(-1, other).atMost(model, "row", 1);
        assertThat(Engines.milp(engine)
                        .minimise(model, Linear.of(one).times(-1))
                        .status())
                .isIn(MilpAnswer.Status.UNKNOWN, MilpAnswer.Status.FEASIBLE);

        new Linear().plus(3, one).plus(5, other).equalTo(model, "seven", 7);
        assertThat(Engines.milp(engine).minimise(model, Linear.of(one)).status())
                .isEqualTo(MilpAnswer.Status.INFEASIBLE);
    }

    @Engines.OnBoth
    void aNodeLimitRepeatsAndProvesNothing(Settings.Engine engine) {
        Knapsacks hard = Knapsacks.endless();
        double[] start = new double[hard.model().countVariables()];
        Arrays.fill(start, 60, start.length, Double.NaN);
        Milp milp = Engines.milp(engine).withNodes(50).startingFrom(start);

        MilpAnswer answer = milp.minimise(hard.model(), hard.weight());

        assertThat(answer.status()).isEqualTo(MilpAnswer.Status.FEASIBLE);
        assertThat(answer.objective()).isLessThanOrEqualTo(7 * 1500);
        assertThat(answer.bound()).isCloseTo(0, within(1e-6));
        assertThat(milp.minimise(hard.model(), hard.weight()).values()).isEqualTo(answer.values());
    }

    @Engines.OnBoth
    void stopEndsTheEngineItself(Settings.Engine engine) throws InterruptedException {
        Settings settings = Engines.on(engine, Settings.timed("exact", 1000));
        Budget budget = new Budget(settings);
        Knapsacks hard = Knapsacks.endless();
        CompletableFuture.delayedExecutor(500, TimeUnit.MILLISECONDS).execute(budget::end);

        MilpAnswer answer = Milp.of(settings, budget).minimise(hard.model(), hard.weight());

        assertThat(answer.status()).isIn(MilpAnswer.Status.FEASIBLE, MilpAnswer.Status.UNKNOWN);
        while (anEngineRuns()) {
            Thread.sleep(20);
        }
    }

    private static boolean anEngineRuns() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().matches(".*(NativeRun|OjAlgoRun|IntegerSolver)"));
    }

    @Engines.OnBoth
    void aTimeLimitProvesNothing(Settings.Engine engine) {
        Knapsacks hard = Knapsacks.endless();
        assertThat(Engines.milp(engine)
                        .withNodes(Long.MAX_VALUE)
                        .within(0.2)
                        .minimise(hard.model(), hard.weight())
                        .status())
                .isIn(MilpAnswer.Status.FEASIBLE, MilpAnswer.Status.UNKNOWN);
    }

    @Test
    void withoutTheLibraryAutoUsesOjAlgoAndNativeIsRefused() {
        Settings auto = Settings.counted("exact", 1000, 1);
        Knapsacks sack = Knapsacks.small(1, 1);
        String before = System.getProperty(NativeLibrary.SWITCH, "on");
        System.setProperty(NativeLibrary.SWITCH, "off");
        try {
            Milp milp = Milp.of(auto, new Budget(auto));
            assertThat(milp.isNative()).isFalse();
            assertThat(milp.minimise(sack.model(), sack.losses().get(0)).optimal())
                    .isTrue();
            assertThatThrownBy(() -> Milp.of(auto.withEngine(Settings.Engine.NATIVE), new Budget(auto)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("cannot be loaded");
        } finally {
            System.setProperty(NativeLibrary.SWITCH, before);
        }
    }
}
