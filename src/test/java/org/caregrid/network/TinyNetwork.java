package org.caregrid.network;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.caregrid.files.Documents;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.plan.RecordRef;

/** Two zones and three sites on a line, with figures that can be worked out by hand. */
public final class TinyNetwork {
    public static final ScenarioDocument DOCUMENT = Networks.document("""
            {'format': 1, 'kind': 'network', 'moneyUnit': '£',
             'services': [{'id': 'visit'},
                          {'id': 'stay', 'unit': 'bed', 'patientsPerUnit': 10, 'staffPerUnit': {'nurse': 0.5}}],
             'tiers': [{'id': 'clinic', 'level': 1, 'crew': [['gp'], ['nurse', 'midwife']]}, {'id': 'hospital', 'level': 2}],
             'zones': [{'id': 'West', 'x': 0, 'y': 0, 'population': 1000, 'group': 'rich', 'demand': {'visit': 100}},
                       {'id': 'East', 'x': 10, 'y': 0, 'population': 3000, 'group': 'poor', 'demand': {'visit': 60}}],
             'sites': [{'id': 'A', 'tier': 'clinic', 'x': 1, 'y': 0, 'fixedCost': 10, 'capacity': 200, 'services': {'visit': {}}},
                       {'id': 'B', 'tier': 'clinic', 'x': 7, 'y': 0, 'fixedCost': 20, 'capacity': 200, 'services': {'visit': {}}},
                       {'id': 'H', 'tier': 'hospital', 'x': 5, 'y': 0, 'fixedCost': 100, 'services': {'stay': {'max': 8, 'unitCost': 5}}}],
             'entry': {'tiers': ['clinic']},
             'referrals': [{'id': 'admit', 'after': ['entry'], 'tier': 'clinic', 'service': 'visit', 'toTier': 'hospital',
                            'toService': 'stay', 'rate': 0.2}],
             'travel': {'metric': 'euclidean', 'unit': 'km'},
             'objectives': [{'id': 'cost', 'terms': {'fixedCost': 1, 'capacityCost': 1}}, {'id': 'travel', 'terms': {'travel': 1}}]}
            """);

    /** Each zone at its nearest clinic. */
    public static final NetworkPlan PLAN = new NetworkPlan(
            List.of("A", "B", "H"),
            List.of(
                    Flow.entry("West", "A", "visit", 100),
                    Flow.entry("East", "B", "visit", 60),
                    Networks.referred("admit", "A", "H", 20),
                    Networks.referred("admit", "B", "H", 12)),
            Map.of("A", List.of("gp", "nurse"), "B", List.of("gp", "midwife")));

    private TinyNetwork() {}

    /** The scenario with changes such as {@code sites.A.capacity=50; entry.single=true}; an empty value removes. */
    public static ScenarioDocument with(String changes) {
        ScenarioDocument document = DOCUMENT;
        for (String change : Arrays.stream(changes.split(";", -1))
                .filter(part -> !part.isBlank())
                .toList()) {
            String[] sides = change.strip().split("=", 2);
            List<String> path = List.of(sides[0].split("\\.", -1));
            JsonNode value = sides[1].isEmpty()
                    ? MissingNode.getInstance()
                    : Networks.document("{'value': " + sides[1] + "}").root().path("value");
            document = path.size() > 2 && document.root().path(path.get(0)).isArray()
                    ? document.with(new RecordRef(path.get(0), path.get(1)), path.subList(2, path.size()), value)
                    : document.with(path, value);
        }
        return Documents.parse(document.root().toString());
    }

    public static NetworkScenario scenario(String changes) {
        return Networks.scenario(with(changes));
    }
}
