package org.caregrid.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.util.Arrays;
import java.util.List;
import org.caregrid.geo.Position;
import org.caregrid.geo.Travel;
import org.caregrid.geo.TravelTable;
import org.jspecify.annotations.Nullable;

/** Reads and describes the positions and the travel rule that networks and home care share. */
public final class GeoFields {
    private GeoFields() {}

    public static @Nullable Position position(Fields place) {
        boolean onGrid = place.has("x") || place.has("y");
        Position grid = onGrid ? Position.grid(place.number("x"), place.number("y")) : null;
        if (!place.has("lat") && !place.has("lon")) {
            return grid;
        }
        place.require("lat");
        place.require("lon");
        return Position.latLon(place.within("lat", -90, 90, 0), place.within("lon", -180, 180, 0));
    }

    /** Reads the scenario's {@code travel}; {@code unit} is for a file that names none and is not in kilometres. */
    public static Travel travel(Fields scenario, String unit) {
        Fields travel = scenario.record("travel");
        TravelTable table = TravelTable.EMPTY;
        if (travel.raw("table") instanceof POJONode held && held.getPojo() instanceof TravelTable listed) {
            table = listed;
        } else if (travel.has("table")) {
            travel.malformed("table", "Give {\"origin\": {\"destination\": value}}.");
        }
        Travel.Metric metric =
                travel.choice("metric", List.of(Travel.Metric.values()), Travel.Metric::key, Travel.Metric.NONE);
        boolean kilometres = unit.isEmpty() && metric == Travel.Metric.GREAT_CIRCLE;
        return new Travel(metric, travel.amount("factor", 1), table, travel.text("unit", kilometres ? "km" : unit));
    }

    /** Whether the scenario's places are on the earth rather than on a plain grid. */
    public static boolean geographic(ScenarioDocument document) {
        return document.root()
                .valueStream()
                .filter(JsonNode::isArray)
                .flatMap(JsonNode::valueStream)
                .filter(row -> row.has("lat") || row.has("x"))
                .findFirst()
                .map(row -> row.has("lat"))
                .orElse(!document.root().path("travel").path("metric").asText().equals(Travel.Metric.EUCLIDEAN.key()));
    }

    public static List<Field> positionFields(ScenarioDocument document) {
        return geographic(document)
                ? List.of(
                        Field.of(Field.Type.NUMBER, "Latitude", "lat").withUnit("°"),
                        Field.of(Field.Type.NUMBER, "Longitude", "lon").withUnit("°"))
                : List.of(Field.of(Field.Type.NUMBER, "X", "x"), Field.of(Field.Type.NUMBER, "Y", "y"));
    }

    public static Schema.Form travelForm() {
        List<String> metrics =
                Arrays.stream(Travel.Metric.values()).map(Travel.Metric::key).toList();
        return new Schema.Form(
                "Travel",
                List.of(
                        Field.of(Field.Type.CHOICE, "Measured by", "travel", "metric")
                                .withChoices(metrics)
                                .withHint("none")
                                .withHelp(
                                        "For pairs that the travel table does not list. Great-circle: kilometres as the crow flies. Euclidean: a straight line on the grid. None: there is no way."),
                        Field.of(Field.Type.NUMBER, "Multiplied by", "travel", "factor")
                                .withHint("1")
                                .withHelp(
                                        "Turns straight lines into road distance or minutes. Listed values are not multiplied."),
                        Field.of(Field.Type.TEXT, "Unit", "travel", "unit")
                                .withHelp("What travel values are called, such as km or min.")));
    }
}
