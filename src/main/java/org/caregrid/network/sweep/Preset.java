package org.caregrid.network.sweep;

import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.caregrid.files.Json;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.files.Trees;
import org.caregrid.network.NetworkScenario;
import org.caregrid.network.Referral;
import org.caregrid.network.files.NetworkFormat;

/**
 * A sweep from one of the three papers.
 *
 * @param key its name on the command line
 * @param source the paper and what it found, in a sentence
 */
public record Preset(String key, String source, Sweep sweep) {
    private static final List<String> RATE_SETS = List.of("High rates", "Middle rates", "Low rates");

    /** Table 5 of Fan, Zhao and Gu (2016), by the levels from and to and the service: 0 outpatient, 1 inpatient. */
    private static final Map<List<Integer>, List<Double>> GRADED_RATES = Map.of(
            List.of(1, 2, 0), List.of(0.20, 0.15, 0.10),
            List.of(1, 2, 1), List.of(0.10, 0.08, 0.06),
            List.of(2, 3, 0), List.of(0.10, 0.08, 0.06),
            List.of(2, 3, 1), List.of(0.05, 0.03, 0.025),
            List.of(2, 1, 0), List.of(0.05, 0.03, 0.025),
            List.of(2, 1, 1), List.of(0.03, 0.025, 0.02),
            List.of(3, 2, 0), List.of(0.03, 0.025, 0.02),
            List.of(3, 2, 1), List.of(0.025, 0.02, 0.015));

    /** Those that make a difference to a valid scenario. */
    public static List<Preset> of(ScenarioDocument document) {
        List<Parameter> parameters = Parameter.of(document);
        List<Preset> presets = new ArrayList<>();
        if (parameters.contains(Parameter.CAPACITY)) {
            presets.add(new Preset(
                    "more-capacity",
                    "As in the referral paper, where more capacity lowered workload but not always cost.",
                    Sweep.range(Parameter.CAPACITY, 0, 100, 3)));
        }
        presets.add(new Preset(
                "more-demand",
                "As in the referral paper, where cost and workload both rose with demand.",
                Sweep.range(Parameter.DEMAND, 0, 100, 3)));
        if (parameters.contains(Parameter.STAFF)) {
            presets.add(new Preset(
                    "more-staff",
                    "As in the Sari paper, where 50% more staff ended the shortage and lowered total cost.",
                    Sweep.range(Parameter.STAFF, 0, 50, 6)));
        }
        presets.add(new Preset(
                "demand-up-and-down",
                "As in the Sari paper, where total cost rose and fell with demand. The range is assumed.",
                Sweep.range(Parameter.DEMAND, -20, 20, 5)));
        NetworkScenario scenario = NetworkFormat.scenario(document);
        if (scenario.referrals().size() == GRADED_RATES.size()
                && scenario.referrals().stream()
                        .map(referral -> route(scenario, referral))
                        .collect(Collectors.toSet())
                        .equals(GRADED_RATES.keySet())) {
            List<Sweep.Step> steps = IntStream.range(0, RATE_SETS.size())
                    .mapToObj(set -> new Sweep.Step(RATE_SETS.get(set), original -> withRates(original, set)))
                    .toList();
            presets.add(new Preset(
                    "graded-rates",
                    "As in the graded-treatment paper, where lower rates brought more patients to the first level.",
                    new Sweep("Three sets of referral rates", Parameter.RATES.label(), steps)));
        }
        return List.copyOf(presets);
    }

    private static List<Integer> route(NetworkScenario scenario, Referral referral) {
        return List.of(
                scenario.tiers().byId(referral.tier()).level(),
                scenario.tiers().byId(referral.toTier()).level(),
                scenario.services().index(referral.service()));
    }

    private static ScenarioDocument withRates(ScenarioDocument document, int set) {
        NetworkScenario scenario = NetworkFormat.scenario(document);
        return document.withChanged(
                scenario.referrals().stream().map(Referral::ref).toList(), (referral, row) -> {
                    List<Double> rates = GRADED_RATES.get(
                            route(scenario, scenario.referrals().byId(referral.id())));
                    return rates == null
                            ? row
                            : Trees.with(
                                    Trees.with(row, "rateByOrigin", MissingNode.getInstance()),
                                    "rate",
                                    Json.number(rates.get(set)));
                });
    }
}
