package org.caregrid.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.caregrid.Starters;
import org.caregrid.files.Documents;
import org.caregrid.files.Format;
import org.caregrid.files.Json;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.optimise.Settings;
import org.caregrid.plan.Alternative;
import org.caregrid.plan.RecordRef;
import org.caregrid.plan.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScenarioFileTest {
    @TempDir
    Path folder;

    private static <S, P> ScenarioFile<S, P> solved(Study<S, P> study) {
        Result<P> result =
                study.solve(Settings.counted("heuristic", 100, 1), List.of()).await();
        return new ScenarioFile<>(
                study, new Front<>(study, result), result.plans().get(0).plan());
    }

    private ScenarioFile<?, ?> reopened(ScenarioFile<?, ?> contents) {
        Path file = folder.resolve("saved.json");
        contents.write(file);
        return ScenarioFile.read(file);
    }

    @ParameterizedTest
    @MethodSource("org.caregrid.Starters#all")
    void everyStarterIsSavedAndOpenedUnchanged(Format.Starter starter) {
        ScenarioFile<?, ?> contents = ScenarioFile.of(starter.document(), starter.title());
        assertThat(contents.study().findings())
                .noneMatch(finding -> finding.message().contains("is not known"));
        assertThat(reopened(contents).study()).isEqualTo(contents.study());
    }

    @ParameterizedTest
    @MethodSource("org.caregrid.Starters#smallest")
    void plansAndUnknownFieldsSurviveSaving(String sample) {
        JsonNode extra = Documents.json(
                "{\"ward\": \"بخش ۳\", \"big\": 123456789012345678901, \"table\": {\"a\": [null, true]}}");
        ScenarioFile<?, ?> saved =
                solved(ScenarioFile.of(new ScenarioDocument(Json.resource(sample)).with("ours", extra), sample)
                        .study());
        ScenarioFile<?, ?> opened = reopened(saved);
        assertThat(opened.study().document().root().path("ours")).isEqualTo(extra);
        assertThat(opened.ownPlan()).isEqualTo(saved.ownPlan());
        assertThat(opened.front().plans()).isEqualTo(saved.front().plans());
    }

    @Test
    void aResultIsNotTakenForAScenario() {
        ScenarioDocument result = new ScenarioDocument(
                Json.object().put("format", 1).put("kind", "network").set("plans", Json.array()));
        assertThatThrownBy(() -> ScenarioFile.of(result, "out.json"))
                .hasMessageContaining("out.json holds plans, not a scenario");
    }

    @Test
    void savedPlansOfTheWrongTypeAreNotDroppedInSilence() {
        assertThatThrownBy(() -> ScenarioFile.of(Starters.tinyNetwork().with("result", Json.number(7)), "tiny.json"))
                .hasMessageContaining("tiny.json: result");
    }

    @Test
    void plansThatAreOutOfDateKeepTheDataTheyWereMadeFor() {
        ScenarioFile<?, ?> opened = reopened(
                edited(solved(ScenarioFile.of(Starters.tinyNetwork(), "tiny").study())));
        assertThat(opened.study().document().rows("zones")).isEmpty();
        assertThat(opened.front().study().document()).isEqualTo(Starters.tinyNetwork());
        assertThat(opened.front().plans()).hasSize(3);
    }

    private static <S, P> ScenarioFile<S, P> edited(ScenarioFile<S, P> file) {
        return new ScenarioFile<>(
                file.study().problem().study(file.study().document().withRows("zones", List.of())), file.front(), null);
    }

    @Test
    void aProofDoesNotOutliveTheDataItWasMadeFor() {
        ScenarioDocument saved = new ScenarioDocument(
                proved(ScenarioFile.of(Starters.tinyNetwork(), "tiny").study()).toJson());
        assertThat(ScenarioFile.of(saved.with("name", Json.text("Renamed")), "tiny")
                        .front()
                        .plans())
                .anyMatch(Alternative::provenOptimal);
        ScenarioDocument dearer = saved.with(new RecordRef("sites", "A"), List.of("fixedCost"), Json.number(5));
        assertThat(ScenarioFile.of(dearer, "tiny").front().plans()).noneMatch(Alternative::provenOptimal);
    }

    private static <S, P> ScenarioFile<S, P> proved(Study<S, P> study) {
        return new ScenarioFile<>(
                study,
                new Front<>(
                        study,
                        study.solve(Settings.timed("exact", 120), List.of()).await()),
                null);
    }
}
