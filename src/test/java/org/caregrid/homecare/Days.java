package org.caregrid.homecare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.caregrid.SharedData;
import org.caregrid.files.Fields;
import org.caregrid.files.ResultJson;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.homecare.files.HomeCareFormat;
import org.caregrid.plan.Finding;

/** Reads days and schedules for tests. */
public final class Days {
    public static final HomeCareFormat FORMAT = new HomeCareFormat();

    private Days() {}

    /** Asserts that the document is valid. */
    public static Day of(ScenarioDocument document) {
        assertThat(findings(document)).noneMatch(Finding::blocks);
        return FORMAT.read(Fields.of(document.root()));
    }

    public static List<Finding> findings(ScenarioDocument document) {
        Fields root = Fields.of(document.root());
        List.of("format", "kind", "notes", "ownPlan").forEach(root::raw);
        Day day = FORMAT.read(root);
        return Stream.concat(root.findings().stream(), new HomeCareModel().validate(day).stream())
                .toList();
    }

    public static Day shared(String name) {
        return of(SharedData.scenario(name));
    }

    public static List<ResultJson.Stated<Schedule>> sharedPlans(String name) {
        return ResultJson.read(FORMAT, SharedData.scenario(name).root(), name).plans();
    }
}
