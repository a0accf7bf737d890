package org.caregrid.data.importing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.caregrid.data.tables.NumberText;
import org.caregrid.data.tables.Remarks;
import org.caregrid.data.tables.Row;
import org.caregrid.data.tables.Shape;
import org.caregrid.data.tables.Sheet;
import org.caregrid.files.Field;
import org.caregrid.files.Fields;
import org.caregrid.files.GeoFields;
import org.caregrid.files.Json;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.files.Schema;
import org.caregrid.files.Trees;
import org.caregrid.geo.Position;
import org.caregrid.geo.Travel;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.Numbers;
import org.jspecify.annotations.Nullable;

/** Gives imported places their positions, and notices those that cannot be right. */
final class Placer {
    private static final Pattern DEGREES = Pattern.compile(
            "(?i)([NSEW-]?) ?(\\d{1,3}(?:[.,]\\d+)?) ?[°º]? ?(?:(\\d{1,2}(?:[.,]\\d+)?) ?['′’] ?)?(?:(\\d{1,2}(?:[.,]\\d+)?) ?(?:[\"″”]|'') ?)?([NSEW]?)");

    /** A place this far from the rest, that would be five times nearer with its coordinates swapped, is suspect. */
    private static final double FAR_KM = 300;

    private static final int NEARER = 5;

    private final Mapping mapping;
    private final NumberReader numbers;
    private final Remarks remarks;
    private final List<Position> others;
    private final @Nullable CoordinateSystem system;
    private final boolean byDegrees;
    private final boolean byXy;
    private final boolean byShape;
    private final boolean onEarth;
    private final Map<Integer, Position> placed = new LinkedHashMap<>();

    /** {@code document} holds the places that stay. */
    Placer(
            Sheet sheet,
            Recipe recipe,
            ScenarioDocument document,
            Schema schema,
            NumberReader numbers,
            Remarks remarks) {
        this.mapping = recipe.mapping();
        this.numbers = numbers;
        this.remarks = remarks;
        this.byDegrees = pair("lat", "lon");
        this.byXy = !byDegrees && pair("x", "y");
        this.byShape = !byDegrees && !byXy && sheet.hasShapes();
        this.others = schema.tables().stream()
                .filter(Schema.Table::place)
                .flatMap(table -> document.rows(table.key()).stream())
                .map(row -> GeoFields.position(Fields.of(row)))
                .filter(Objects::nonNull)
                .toList();
        String named = recipe.epsg().isBlank() && byShape ? sheet.coordinateSystem() : recipe.epsg();
        this.system = named.isBlank() || byDegrees ? null : CoordinateSystem.of(named, remarks);
        String metric = document.root().path("travel").path("metric").asText();
        boolean earthAlready = others.isEmpty()
                ? metric.equals(Travel.Metric.GREAT_CIRCLE.key())
                : others.get(0).geographic();
        this.onEarth = byDegrees
                || system != null
                || earthAlready
                || (byShape && others.isEmpty() && !metric.equals(Travel.Metric.EUCLIDEAN.key()));
        if (onEarth && !others.isEmpty() && !earthAlready) {
            throw new BadInputException(
                    "The scenario's places are on a plain grid, and these are on the map. Import X and Y with no EPSG code, or start a scenario on the map.");
        }
        if (system != null && (byXy || byShape)) {
            remarks.note("Coordinates were converted from " + system.name() + " to latitude and longitude.");
        } else if (onEarth && byXy) {
            remarks.note("X was read as longitude and Y as latitude.");
        }
    }

    private boolean pair(String one, String other) {
        if (mapping.fills(one) != mapping.fills(other)) {
            throw new BadInputException("A position needs both %s. Choose a column for each, or for neither."
                    .formatted(one.equals("lat") ? "latitude and longitude" : "X and Y"));
        }
        return mapping.fills(one);
    }

    /** The fields of the row's position, with its outline if that is wanted; none where it has no position. */
    ObjectNode place(Row row, boolean outlined) {
        Shape shape = byShape ? row.shape() : null;
        Position written = shape != null
                ? shape.point()
                : byDegrees ? cells(row, "lon", "lat") : byXy ? cells(row, "x", "y") : null;
        if (written == null) {
            if (byDegrees || byXy || byShape) {
                remarks.warn("no position", row.number(), () -> "It has no position.");
            }
            return Json.object();
        }
        Position position = convert(written);
        placed.put(row.number(), position);
        ObjectNode fields = system == null && shape == null ? exactly(position) : Trees.placed(Json.object(), position);
        if (shape != null && outlined && !shape.outline().isEmpty()) {
            ArrayNode rings = fields.putArray("outline");
            for (List<Position> ring : shape.outline()) {
                ArrayNode corners = rings.addArray();
                ring.stream()
                        .map(this::convert)
                        .forEach(corner ->
                                corners.addArray().add(rounded(corner.x())).add(rounded(corner.y())));
            }
        }
        return fields;
    }

    private static ObjectNode exactly(Position position) {
        ObjectNode fields = Json.object();
        fields.set(
                position.geographic() ? "lat" : "x", Json.number(position.geographic() ? position.y() : position.x()));
        return fields.set(
                position.geographic() ? "lon" : "y", Json.number(position.geographic() ? position.x() : position.y()));
    }

    /** About a metre on the earth. */
    private static JsonNode rounded(double coordinate) {
        return Json.number(Math.rint(coordinate * 1e5) / 1e5);
    }

    private @Nullable Position cells(Row row, String acrossKey, String upKey) {
        double across = coordinate(row, acrossKey);
        double up = coordinate(row, upKey);
        if (Double.isNaN(across) != Double.isNaN(up)) {
            throw new BadInputException("It has only half a position. Give both coordinates, or neither.");
        }
        return Double.isNaN(across) ? null : Position.grid(across, up);
    }

    private double coordinate(Row row, String key) {
        Cell cell = mapping.column(key) < 0
                ? Cell.constant(mapping.constants().getOrDefault(key, ""))
                : Cell.of(row, mapping.column(key));
        Field field = Field.of(
                Field.Type.NUMBER,
                Map.of("lat", "Latitude", "lon", "Longitude").getOrDefault(key, key.toUpperCase(Locale.ROOT)));
        Matcher degrees = DEGREES.matcher(NumberText.asciiDigits(cell.text()).replace('−', '-'));
        if (!onEarth || system != null || !degrees.matches()) {
            return numbers.read(cell, field);
        }
        String side = (degrees.group(1) + degrees.group(5)).toUpperCase(Locale.ROOT);
        if (side.matches(key.equals("lat") || key.equals("y") ? ".*[EW].*" : ".*[NS].*")) {
            throw cell.refusal(field, "Latitude and longitude look swapped. Swap their columns.");
        }
        double seconds = 60 * decimal(degrees.group(3)) + decimal(degrees.group(4));
        double value = seconds == 0
                ? decimal(degrees.group(2))
                : Math.rint(1e8 * (decimal(degrees.group(2)) + seconds / 3600)) / 1e8;
        return side.matches(".*[SW-].*") ? -value : value;
    }

    private static double decimal(@Nullable String text) {
        return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
    }

    private Position convert(Position written) {
        if (system != null) {
            return system.toLatLon(written);
        }
        if (!onEarth) {
            return written;
        }
        if (Math.abs(written.y()) <= 90 && Math.abs(written.x()) <= 180) {
            return Position.latLon(written.y(), written.x());
        }
        String pair =
                "Latitude %s and longitude %s ".formatted(Numbers.format(written.y()), Numbers.format(written.x()));
        if (Math.abs(written.x()) <= 90 && Math.abs(written.y()) <= 180) {
            throw new BadInputException(pair + "look swapped: latitude runs from -90 to 90. Swap their columns.");
        }
        throw new BadInputException(
                byDegrees
                        ? pair
                                + "are not degrees. If they are on a national grid, import them as X and Y with its EPSG code."
                        : "%s, %s is not in degrees. Give the EPSG code of the coordinates, such as 27700 for the British grid."
                                .formatted(Numbers.format(written.x()), Numbers.format(written.y())));
    }

    /** Remarks on suspect positions, and moves a scenario that had no places from the grid to the map. */
    ScenarioDocument finish(ScenarioDocument document) {
        if (!onEarth || placed.isEmpty()) {
            return document;
        }
        Position own = middle(placed.values());
        Position known = others.isEmpty() ? own : middle(others);
        if (looksSwapped(own, known)) {
            remarks.warn(
                    "These places lie about %s km from the scenario's others, but near them if latitude and longitude are swapped. Check the columns."
                            .formatted(Numbers.format(own.kilometresTo(known))));
        } else if (own.kilometresTo(known) > FAR_KM) {
            remarks.warn(
                    "These places lie about %s km from the scenario's others. Check the columns, and move any places left from a template."
                            .formatted(Numbers.format(own.kilometresTo(known))));
        }
        placed.forEach((row, position) -> {
            if (position.lat() == 0 && position.lon() == 0) {
                remarks.warn("null island", row, () -> "Its position is 0, 0, which often stands for a missing one.");
            } else if (looksSwapped(position, own)) {
                remarks.warn(
                        "swapped",
                        row,
                        () -> "Latitude %s and longitude %s look swapped: the place is %s km from the rest."
                                .formatted(
                                        Numbers.format(position.lat()),
                                        Numbers.format(position.lon()),
                                        Numbers.format(position.kilometresTo(own))));
            }
        });
        if (!document.root().path("travel").path("metric").asText().equals(Travel.Metric.EUCLIDEAN.key())) {
            return document;
        }
        remarks.note("The places are on the map, so straight lines are now measured in kilometres over the globe.");
        return document.with(List.of("travel", "metric"), Json.text(Travel.Metric.GREAT_CIRCLE.key()));
    }

    private static boolean looksSwapped(Position position, Position rest) {
        double distance = position.kilometresTo(rest);
        return distance > FAR_KM
                && NEARER * Position.latLon(position.lon(), position.lat()).kilometresTo(rest) < distance;
    }

    private static Position middle(Collection<Position> positions) {
        return Position.latLon(median(positions, Position::lat), median(positions, Position::lon));
    }

    private static double median(Collection<Position> positions, ToDoubleFunction<Position> coordinate) {
        return positions.stream().mapToDouble(coordinate).sorted().toArray()[positions.size() / 2];
    }
}
