package org.caregrid.problem;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.caregrid.files.Documents;
import org.caregrid.files.Json;
import org.caregrid.files.ScenarioDocument;

/** Damages scenarios at random, as a slip in a text editor would. */
public final class Mutations {
    private static final List<JsonNode> ODD =
            Documents.json("""
            {"values": [null, -1, 0, 0.5, 3, 1e9, 1e300, "", "x", "entry", "25:99", true, [], {}, [1, 2], [3, 2, 1], ["x"], [[]], [{}], {"x": 1}]}""").path("values").valueStream().toList();

    private Mutations() {}

    public static ScenarioDocument mutate(ScenarioDocument document, SplittableRandom random) {
        ObjectNode root = document.root().deepCopy();
        JsonNode parent = root;
        while (true) {
            List<String> keys = parent.propertyStream().map(Map.Entry::getKey).toList();
            int at = random.nextInt(parent.size());
            JsonNode child = parent.isArray() ? parent.get(at) : parent.get(keys.get(at));
            if (!child.isEmpty() && random.nextInt(8) > 0) {
                parent = child;
                continue;
            }
            JsonNode value = replacement(child, document, random);
            if (parent instanceof ArrayNode list) {
                list.remove(at);
                Stream.of(value, random.nextInt(6) == 0 ? child : MissingNode.getInstance())
                        .filter(item -> !item.isMissingNode())
                        .forEach(list::add);
                return new ScenarioDocument(root);
            }
            ObjectNode record = (ObjectNode) parent;
            record.remove(keys.get(at));
            if (!value.isMissingNode()) {
                record.set(keys.get(at), value);
            }
            return new ScenarioDocument(root);
        }
    }

    private static JsonNode replacement(JsonNode old, ScenarioDocument document, SplittableRandom random) {
        List<String> ids = document.ids().stream().sorted().toList();
        return switch (random.nextInt(4)) {
            case 0 -> MissingNode.getInstance();
            case 1 ->
                old.isNumber() || ids.isEmpty()
                        ? Json.number(
                                old.asDouble() * List.of(0.0, 0.001, 10.0, 1e6).get(random.nextInt(4)))
                        : Json.text(ids.get(random.nextInt(ids.size())));
            default -> ODD.get(random.nextInt(ODD.size())).deepCopy();
        };
    }
}
