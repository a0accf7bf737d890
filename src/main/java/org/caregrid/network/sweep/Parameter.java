package org.caregrid.network.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.caregrid.files.Json;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.files.Trees;
import org.caregrid.network.files.NetworkFormat;
import org.caregrid.plan.Numbers;

/** Something that a sweep can vary. Values are per cent: a change from the scenario's own figures, or the confidence itself. */
public enum Parameter {
    DEMAND("demand", "Demand", "zones/*/demand/*"),
    CAPACITY("capacity", "Capacity", "sites/*/capacity", "sites/*/maxPopulation", "sites/*/services/*/max"),
    STAFF("staff", "Staff available", "staff/*"),
    RATES("rates", "Referral rates", "referrals/*/rate", "referrals/*/rateByOrigin/*"),
    CONFIDENCE("confidence", "Confidence"),
    FIXED_COST("fixed-cost", "Fixed costs", "sites/*/fixedCost"),
    UNIT_COST("unit-cost", "Costs per unit", "sites/*/services/*/unitCost"),
    SHORTAGE_COST("shortage-cost", "Shortage costs", "referrals/*/shortageCost"),
    TRAVEL_COST("travel-cost", "Cost of travel", "objectives/*/terms/travel"),
    UNMET_COST("unmet-cost", "Cost of unmet demand", "objectives/*/terms/unmet"),
    LONGEST_TRIP("longest-trip", "Longest trip allowed", "tiers/*/maxDistance"),
    CAPS("caps", "Budget and other caps", "caps/*/most");

    private static final double HIGHEST_CHANGE = 10_000;

    private final String key;
    private final String label;

    /** Where its numbers are in a document, separated by spaces; {@code *} stands for every member. */
    private final String paths;

    Parameter(String key, String label, String... paths) {
        this.key = key;
        this.label = label;
        this.paths = String.join(" ", paths);
    }

    /** Its name on the command line. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public double least() {
        return this == CONFIDENCE ? 50 : -100;
    }

    public double most() {
        return this == CONFIDENCE ? 100 : HIGHEST_CHANGE;
    }

    /** Where a range starts unless the planner says otherwise. */
    public double usualFrom() {
        return this == CONFIDENCE ? 50 : -20;
    }

    public double usualTo() {
        return this == CONFIDENCE ? 100 : 20;
    }

    /** Such as "+10%", or "70%" for a confidence. */
    public String describe(double value) {
        return (this != CONFIDENCE && value > 0 ? "+" : "") + Numbers.format(value, "%");
    }

    /** Those that make a difference to a valid scenario. */
    public static List<Parameter> of(ScenarioDocument document) {
        return Arrays.stream(values())
                .filter(parameter -> parameter == CONFIDENCE
                        ? NetworkFormat.scenario(document).uncertain()
                        : !parameter.apply(document, -50).equals(document))
                .toList();
    }

    /** The document at one value; {@link #CONFIDENCE} sets that of entry and of every referral. */
    public ScenarioDocument apply(ScenarioDocument document, double value) {
        if (this == CONFIDENCE) {
            JsonNode confidence = Json.number(value / 100);
            List<ObjectNode> referrals = document.rows("referrals").stream()
                    .map(row -> Trees.with(row, key, confidence))
                    .toList();
            return (referrals.isEmpty() ? document : document.withRows("referrals", referrals))
                    .with(List.of("entry", key), confidence);
        }
        double ceiling = this == RATES ? 1 : Double.POSITIVE_INFINITY;
        JsonNode root = document.root();
        for (String path : paths.split(" ", -1)) {
            root = changed(
                    root, List.of(path.split("/", -1)), number -> Math.min(ceiling, number * (100 + value) / 100));
        }
        return value == 0 ? document : new ScenarioDocument((ObjectNode) root);
    }

    private static JsonNode changed(JsonNode node, List<String> path, DoubleUnaryOperator change) {
        if (node.isNumber()) {
            double fresh = change.applyAsDouble(node.asDouble());
            return fresh == node.asDouble() ? node : Json.number(fresh);
        }
        List<String> rest = path.stream().skip(1).toList();
        if (node.isArray()) {
            return Json.array()
                    .addAll(node.valueStream()
                            .map(item -> changed(item, rest, change))
                            .toList());
        }
        if (!node.isObject() || path.isEmpty()) {
            return node;
        }
        ObjectNode copy = Json.object();
        node.forEachEntry((name, member) -> copy.set(
                name, path.get(0).equals("*") || path.get(0).equals(name) ? changed(member, rest, change) : member));
        return copy;
    }
}
