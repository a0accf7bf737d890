package org.caregrid.network.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.caregrid.SharedData;
import org.caregrid.files.Json;
import org.caregrid.files.ResultJson;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.files.Trees;
import org.caregrid.geo.TravelTable;
import org.caregrid.network.Flow;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.NetworkScenario;
import org.caregrid.network.Networks;
import org.caregrid.network.RandomNetworks;
import org.caregrid.network.TinyNetwork;
import org.caregrid.optimise.Settings;
import org.caregrid.optimise.SolveJob;
import org.caregrid.plan.Alternative;
import org.caregrid.plan.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkSolverTest {
    private static Result<NetworkPlan> solve(
            NetworkScenario scenario, String method, long steps, NetworkPlan... starts) {
        Result<NetworkPlan> result = SolveJob.start(
                        Networks.MODEL,
                        new NetworkSolver(),
                        scenario,
                        Settings.counted(method, steps, 7),
                        List.of(starts))
                .await();
        assertThat(result.ending()).as(result.explanation()).isNotEqualTo(Result.Ending.FAILED);
        return result;
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "heuristic", "exact", "ga"})
    void everyMethodFindsTheFrontThatCanBeWorkedOutByHand(String method) {
        assertThat(solve(TinyNetwork.scenario("entry.single=true"), method, 300).plans())
                .extracting(plan ->
                        plan.evaluation().values().stream().map(Math::round).toList())
                .containsExactly(List.of(126L, 768L), List.of(146L, 384L));
    }

    @ParameterizedTest
    @CsvSource({
        "network-referral-2, auto, 300",
        "network-graded, heuristic, 600",
        "network-sari, heuristic, 200",
        "network-graded, ga, 5",
        "network-sari, ga, 1"
    })
    void aCountedSearchRepeatsExactlyAndTheIndependentCheckerAcceptsIt(
            String name, String method, long steps, @TempDir Path folder) throws IOException, InterruptedException {
        Result<NetworkPlan> result = solve(Networks.shared(name), method, steps);

        assertThat(result.plans())
                .isNotEmpty()
                .isEqualTo(solve(Networks.shared(name), method, steps).plans());
        Json.write(ResultJson.write(Networks.FORMAT, SharedData.scenario(name), result), folder.resolve("result.json"));
        SharedData.assertAccepted(
                "check", SharedData.path("scenarios/" + name + ".json"), folder.resolve("result.json"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"network-referral-200", "network-graded-200", "network-sari"})
    void oneIterationIsEnoughForAPlan(String name) {
        assertThat(solve(Networks.shared(name), "heuristic", 1).plans()).isNotEmpty();
    }

    @Test
    void theHeuristicReachesTheProvedLeastCostOfThePapersFirstExample() {
        assertThat(solve(Networks.shared("network-referral-1"), "heuristic", 500)
                        .plans()
                        .get(0)
                        .value(0))
                .isCloseTo(0.969312, within(1e-6));
    }

    @Test
    void withOneObjectiveTheHeuristicMatchesTheExactOptimumOnRandomScenarios() {
        int compared = 0;
        for (int seed = 0; seed < 50; seed++) {
            ScenarioDocument document = RandomNetworks.document(seed, seed % 2 == 0);
            NetworkScenario scenario = Networks.scenario(
                    document.withRows("objectives", document.rows("objectives").subList(0, 1)));
            List<Alternative<NetworkPlan>> exact =
                    solve(scenario, "exact", 20_000).plans();
            if (!exact.isEmpty() && exact.get(0).provenOptimal()) {
                compared++;
                double optimum = exact.get(0).value(0);
                assertThat(solve(scenario, "heuristic", 500).plans())
                        .as("seed %d", seed)
                        .singleElement()
                        .satisfies(plan -> assertThat(plan.value(0)).isCloseTo(optimum, within(1e-3 * (1 + optimum))));
            }
        }
        assertThat(compared).isGreaterThan(25);
    }

    @Test
    void theGeneticAlgorithmStopsAfterItsHundredGenerations() {
        NetworkScenario scenario = TinyNetwork.scenario("objectives=[{'id': 'cost', 'terms': {'fixedCost': 1}}]");

        Result<NetworkPlan> result = solve(scenario, "ga", 10_000);

        assertThat(result.run().steps()).isEqualTo(100);
        assertThat(result.plans().get(0).plan().open()).containsExactly("A", "H");
    }

    @Test
    void aStartThatHoldsIsKeptAndOneFullOfStrangersDoesNoHarm() {
        NetworkPlan reference = Networks.reference("network-sari").get(0).plan();
        NetworkPlan strange = new NetworkPlan(
                List.of("gone", "F1"),
                List.of(
                        Flow.entry("nobody", "F1", "visit", 3),
                        Flow.entry("Z1", "gone", "nothing", 1),
                        Networks.referred("none", "F1", "H2", 1)),
                Map.of());

        assertThat(solve(Networks.shared("network-sari"), "heuristic", 1, strange, reference)
                        .plans()
                        .get(0)
                        .value(0))
                .isLessThan(99_218);
        assertThat(solve(Networks.shared("network-sari"), "heuristic", 1, strange)
                        .plans())
                .isNotEmpty();
    }

    @Test
    @Timeout(60)
    void aTraceLeftOnABannedWayDoesNotKeepTheRoundingGoing() {
        ScenarioDocument document = RandomNetworks.document(401, true);
        List<ObjectNode> sites = document.rows("sites").stream()
                .map(site -> Trees.with(
                        site, "capacity", Json.number(site.path("capacity").asDouble(1e9))))
                .toList();
        TravelTable.Builder detours = new TravelTable.Builder();
        detours.put("Z2", "tier1-3", 1e9);
        detours.put("Z1", "tier1-3", 1e9);
        detours.put("Z4", "tier1-1", 1e9);
        NetworkScenario scenario =
                Networks.scenario(document.withRows("sites", sites).withTravelTable(detours.build()));

        assertThat(SolveJob.run(Networks.MODEL, new NetworkSolver(), scenario, Settings.counted("heuristic", 250, 1))
                        .ending())
                .isEqualTo(Result.Ending.FINISHED);
    }

    @Test
    void locksAndCapsAreKept() {
        NetworkScenario scenario = TinyNetwork.scenario(
                "zones.West.lockedTo='B'; caps=[{'id': 'budget', 'terms': {'fixedCost': 1}, 'most': 125}]");

        assertThat(solve(scenario, "heuristic", 200).plans())
                .singleElement()
                .satisfies(plan -> assertThat(plan.plan().open()).containsExactly("B", "H"));
    }

    @Test
    void aPlanThatServesNobodyIsLeftOut() {
        assertThat(solve(TinyNetwork.scenario("entry.allowUnmet=true"), "heuristic", 300)
                        .plans())
                .isNotEmpty()
                .noneMatch(plan -> plan.plan().servesNobody());
    }

    @Test
    void tooLittleRoomIsExplained() {
        Result<NetworkPlan> result =
                solve(TinyNetwork.scenario("sites.A.capacity=50; sites.B.capacity=50"), "auto", 100);

        assertThat(result.ending()).isEqualTo(Result.Ending.IMPOSSIBLE);
        assertThat(result.explanation()).contains("60");
    }
}
