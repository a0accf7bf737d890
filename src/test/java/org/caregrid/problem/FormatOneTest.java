package org.caregrid.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.caregrid.files.Json;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.plan.Objective;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as the window saved them in format 1. They must open whole for good, so never rewrite them. */
class FormatOneTest {
    @ParameterizedTest
    @ValueSource(strings = {"network", "theatre", "home-care"})
    void aSavedFileOpensWithAllItsPlansAtTheirValues(String kind) {
        ObjectNode saved = Json.resource("/format-1/" + kind + ".json");
        ScenarioFile<?, ?> file = ScenarioFile.of(new ScenarioDocument(saved), kind);
        assertThat(file.study().findings()).isEmpty();
        assertThat(file.remarks()).isEmpty();
        assertThat(file.ownPlan()).isNotNull();
        assertThat(file.weighing().shown()).isEqualTo("Plan 1");
        assertThat(file.study().fingerprint())
                .isEqualTo(saved.at("/result/scenario/fingerprint").asText());
        JsonNode plans = saved.at("/result/plans");
        assertThat(file.front().plans()).isNotEmpty().hasSize(plans.size());
        List<Objective> objectives = file.study().objectives();
        for (int plan = 0; plan < plans.size(); plan++) {
            for (int objective = 0; objective < objectives.size(); objective++) {
                double stated = plans.get(plan)
                        .path("objectives")
                        .path(objectives.get(objective).id())
                        .asDouble();
                assertThat(file.front().plans().get(plan).value(objective))
                        .isCloseTo(stated, within(1e-6 * Math.max(1, Math.abs(stated))));
            }
        }
    }
}
