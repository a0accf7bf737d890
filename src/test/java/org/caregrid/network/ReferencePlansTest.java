package org.caregrid.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.caregrid.SharedData;
import org.caregrid.files.Fields;
import org.caregrid.plan.Evaluation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferencePlansTest {
    @ParameterizedTest
    @ValueSource(strings = {"referral-1", "referral-2", "referral-3", "graded", "sari"})
    void everyReferencePlanHoldsAtItsStatedValues(String name) {
        NetworkScenario scenario = Networks.shared("network-" + name);
        assertThat(Networks.reference("network-" + name)).isNotEmpty().allSatisfy(stated -> {
            Evaluation evaluation = Networks.MODEL.evaluate(scenario, stated.plan());
            assertThat(evaluation.broken()).isEmpty();
            for (int index = 0; index < scenario.objectives().size(); index++) {
                double value =
                        stated.objectives().get(scenario.objectives().get(index).id());
                assertThat(evaluation.values().get(index)).isCloseTo(value, within(1e-9 * value));
            }
            assertThat(Networks.FORMAT.readPlan(Fields.of(Networks.FORMAT.writePlan(stated.plan()))))
                    .isEqualTo(stated.plan());
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "referral-1",
                "referral-2",
                "referral-3",
                "referral-200",
                "referral-2000",
                "graded",
                "graded-200",
                "sari"
            })
    void everyScenarioIsReadWithoutAFinding(String name) {
        assertThat(Networks.findings(SharedData.scenario("network-" + name))).isEmpty();
    }
}
