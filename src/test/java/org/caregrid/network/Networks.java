package org.caregrid.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.caregrid.SharedData;
import org.caregrid.files.Documents;
import org.caregrid.files.Fields;
import org.caregrid.files.Json;
import org.caregrid.files.ResultJson;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.network.files.NetworkFormat;
import org.caregrid.plan.Finding;

/** Reads network scenarios and plans for tests. */
public final class Networks {
    public static final NetworkModel MODEL = new NetworkModel();
    public static final NetworkFormat FORMAT = new NetworkFormat();

    private Networks() {}

    /** From JSON in which single quotes may stand for double ones. */
    public static ScenarioDocument document(String json) {
        return Documents.parse(json.replace('\'', '"'));
    }

    /** A flow whose travel is from the referring site. */
    public static Flow referred(String referral, String from, String to, double patients) {
        return Flow.referred(referral, from, to, "", patients);
    }

    /** What reading and validating find. */
    public static List<Finding> findings(ScenarioDocument document) {
        Fields root = Fields.of(document.root());
        List.of("format", "kind", "name", "notes").forEach(root::raw);
        NetworkScenario scenario = FORMAT.read(root);
        return Stream.concat(root.findings().stream(), MODEL.validate(scenario).stream())
                .toList();
    }

    /** Asserts that the document is valid. */
    public static NetworkScenario scenario(ScenarioDocument document) {
        assertThat(findings(document)).noneMatch(Finding::blocks);
        return NetworkFormat.scenario(document);
    }

    public static NetworkScenario shared(String name) {
        return scenario(SharedData.scenario(name));
    }

    public static List<ResultJson.Stated<NetworkPlan>> reference(String name) {
        return ResultJson.read(FORMAT, SharedData.scenario(name + ".reference").root(), name)
                .plans();
    }

    public static ScenarioDocument sample(String name) {
        return new ScenarioDocument(Json.resource("/samples/" + name + ".json"));
    }
}
