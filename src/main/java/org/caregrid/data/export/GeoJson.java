package org.caregrid.data.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.caregrid.files.Json;
import org.caregrid.geo.Position;

/** Collects features for one GeoJSON file (RFC 7946). Property values are texts, numbers or booleans. */
public final class GeoJson {
    private final ArrayNode features = Json.array();

    public GeoJson point(Position position, Map<String, ?> properties) {
        return add("Point", pair(position), properties);
    }

    /** A line of two positions or more. */
    public GeoJson line(List<Position> path, Map<String, ?> properties) {
        return add("LineString", pairs(path), properties);
    }

    /** An area made of one or more outer rings, which may be open and may run either way round. */
    public GeoJson area(List<List<Position>> rings, Map<String, ?> properties) {
        ArrayNode polygons = Json.array();
        rings.forEach(ring -> polygons.addArray().add(pairs(closedAnticlockwise(ring))));
        return rings.size() == 1
                ? add("Polygon", polygons.get(0), properties)
                : add("MultiPolygon", polygons, properties);
    }

    public void write(Path file) {
        ObjectNode collection = Json.object().put("type", "FeatureCollection");
        Json.write(collection.set("features", features), file);
    }

    private GeoJson add(String type, JsonNode coordinates, Map<String, ?> properties) {
        ObjectNode feature = features.addObject().put("type", "Feature");
        ObjectNode values = feature.putObject("properties");
        Map<String, ?> ordered = properties instanceof LinkedHashMap ? properties : new TreeMap<>(properties);
        ordered.forEach((key, value) -> values.set(key, node(value)));
        feature.putObject("geometry").put("type", type).set("coordinates", coordinates);
        return this;
    }

    private static JsonNode node(Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? Json.number(number.doubleValue()) : NullNode.getInstance();
        }
        return value instanceof Boolean flag ? BooleanNode.valueOf(flag) : Json.text(value.toString());
    }

    private static List<Position> closedAnticlockwise(List<Position> ring) {
        List<Position> closed = new ArrayList<>(ring);
        if (!ring.get(0).equals(ring.get(ring.size() - 1))) {
            closed.add(ring.get(0));
        }
        double twiceArea = 0;
        for (int at = 1; at < closed.size(); at++) {
            twiceArea += closed.get(at - 1).x() * closed.get(at).y()
                    - closed.get(at).x() * closed.get(at - 1).y();
        }
        if (twiceArea < 0) {
            Collections.reverse(closed);
        }
        return closed;
    }

    private static ArrayNode pairs(List<Position> path) {
        return Json.array().addAll(path.stream().map(GeoJson::pair).toList());
    }

    private static ArrayNode pair(Position position) {
        return Json.array().add(Json.number(position.x())).add(Json.number(position.y()));
    }
}
