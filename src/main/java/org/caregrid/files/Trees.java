package org.caregrid.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.caregrid.geo.Position;

/** Changes JSON trees by copying only the path that changes, so that versions share the rest. */
public final class Trees {
    private Trees() {}

    /** A missing node where the path leads nowhere. */
    public static JsonNode at(JsonNode node, List<String> path) {
        JsonNode reached = node;
        for (String key : path) {
            reached = reached.path(key);
        }
        return reached;
    }

    /** A copy with the value at the path; a missing node removes what is there. */
    public static ObjectNode with(JsonNode record, List<String> path, JsonNode value) {
        ObjectNode copy = Json.object();
        if (record instanceof ObjectNode original) {
            copy.setAll(original);
        }
        String key = path.get(0);
        if (value.isMissingNode() && at(record, path).isMissingNode()) {
            return copy;
        }
        JsonNode member = path.size() == 1 ? value : with(record.path(key), path.subList(1, path.size()), value);
        if (member.isMissingNode()) {
            copy.remove(key);
        } else {
            copy.set(key, member);
        }
        return copy;
    }

    public static ObjectNode with(JsonNode record, String key, JsonNode value) {
        return with(record, List.of(key), value);
    }

    /** A copy at another position, rounded to about a decimetre on the earth and to a thousandth on a grid. */
    public static ObjectNode placed(JsonNode record, Position position) {
        double scale = position.geographic() ? 1e6 : 1e3;
        JsonNode x = Json.number(Math.rint(position.x() * scale) / scale);
        JsonNode y = Json.number(Math.rint(position.y() * scale) / scale);
        return position.geographic() ? with(with(record, "lat", y), "lon", x) : with(with(record, "x", x), "y", y);
    }
}
