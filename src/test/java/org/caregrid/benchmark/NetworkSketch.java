package org.caregrid.benchmark;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import org.caregrid.files.Documents;
import org.caregrid.files.Json;
import org.caregrid.files.ScenarioDocument;

/** Writes a network scenario of one service, with travel from a table. */
final class NetworkSketch {
    private static final String SERVICE = "care";

    private final ObjectNode root =
            Json.object().put("format", 1).put("kind", "network").put("name", "");
    private final ObjectNode table;
    private final ObjectNode entryTier;

    NetworkSketch(String entryTierId) {
        root.putArray("services").addObject().put("id", SERVICE);
        entryTier = root.putArray("tiers").addObject().put("id", entryTierId).put("level", 1);
        entry().putArray("tiers").add(entryTierId);
        table = root.putObject("travel").put("metric", "none").putObject("table");
    }

    ObjectNode root() {
        return root;
    }

    ObjectNode entry() {
        return root.withObjectProperty("entry");
    }

    ObjectNode entryTier() {
        return entryTier;
    }

    /** Adds a second tier, to which a share of all who enter is referred. */
    void referOn(String tier, double rate) {
        root.withArrayProperty("tiers").addObject().put("id", tier).put("level", 2);
        ObjectNode referral = root.withArrayProperty("referrals").addObject().put("id", "onward");
        referral.putArray("after").add("entry");
        referral.put("tier", entryTier.get("id").asText()).put("service", SERVICE);
        referral.put("toTier", tier).put("toService", SERVICE).put("rate", rate);
    }

    ObjectNode zone(String id, double demand) {
        ObjectNode zone = root.withArrayProperty("zones").addObject().put("id", id);
        zone.putObject("demand").put(SERVICE, demand);
        return zone;
    }

    ObjectNode site(String id, String tier) {
        ObjectNode site =
                root.withArrayProperty("sites").addObject().put("id", id).put("tier", tier);
        site.putObject("services").putObject(SERVICE);
        return site;
    }

    void way(String from, String to, double value) {
        table.withObjectProperty(from).put(to, value);
    }

    /** Adds an objective that is the sum of some measures. */
    NetworkSketch objective(String id, String... measures) {
        ObjectNode terms =
                root.withArrayProperty("objectives").addObject().put("id", id).putObject("terms");
        Arrays.stream(measures).forEach(measure -> terms.put(measure, 1));
        return this;
    }

    /** Goes through text, so that the document is as one read from a file. */
    ScenarioDocument document(String name) {
        return Documents.parse(root.put("name", name).toString());
    }
}
