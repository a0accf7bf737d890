package org.caregrid.theatre.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.caregrid.optimise.Settings;
import org.caregrid.optimise.milp.Engines;
import org.caregrid.plan.Alternative;
import org.caregrid.plan.Result;
import org.caregrid.theatre.TheatrePlan;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Travel may differ by what the millimetre between rooms rated X costs on one side or another. */
class AgreementTest {
    @ParameterizedTest
    @CsvSource({"0,NATIVE,3000", "1,NATIVE,3000", "3,NATIVE,6000", "2,OJALGO,3000", "4,OJALGO,3000", "15,OJALGO,6000"})
    void theHeuristicFindsTheFrontThatTheMilpProves(int seed, Settings.Engine engine, int iterations) {
        Suites suite = Suites.small(seed);

        Result<TheatrePlan> exact = suite.solve(Engines.on(engine, Settings.counted("exact", 20_000, 1)));
        Result<TheatrePlan> found = suite.search(iterations);

        assertThat(exact.plans()).isNotEmpty().allMatch(Alternative::provenOptimal);
        assertThat(found.plans()).hasSameSizeAs(exact.plans()).noneMatch(Alternative::provenOptimal);
        for (int place = 0; place < exact.plans().size(); place++) {
            assertThat(found.plans().get(place).value(0))
                    .isCloseTo(exact.plans().get(place).value(0), within(0.05));
            assertThat(found.plans().get(place).value(1))
                    .isEqualTo(exact.plans().get(place).value(1));
        }
    }
}
