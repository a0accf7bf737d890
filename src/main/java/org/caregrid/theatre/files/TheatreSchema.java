package org.caregrid.theatre.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caregrid.files.Field;
import org.caregrid.files.Json;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.files.Schema;
import org.caregrid.plan.Numbers;
import org.caregrid.theatre.Closeness;
import org.caregrid.theatre.Entrance;
import org.caregrid.theatre.Flow;
import org.caregrid.theatre.Lift;
import org.caregrid.theatre.Obstacle;
import org.caregrid.theatre.Rating;
import org.caregrid.theatre.Section;
import org.caregrid.theatre.Space;
import org.caregrid.theatre.Traveller;

/** Describes every field of a theatre scenario for the tables, the forms and import. */
final class TheatreSchema {
    private static final String[] FLOW_ENDS = {Space.ROOMS, Entrance.TABLE, Space.CORRIDORS};

    private TheatreSchema() {}

    static Schema of(ScenarioDocument document) {
        return new Schema(
                List.of(
                        rooms(document),
                        flows(document),
                        closeness(),
                        sections(),
                        corridors(),
                        travellers(),
                        obstacles(),
                        entrances(),
                        lifts(),
                        baselines()),
                List.of(Schema.Form.about(), rules(), weights()));
    }

    private static Schema.Table rooms(ScenarioDocument document) {
        List<Field> fields = new ArrayList<>(spaceFields());
        fields.add(Field.of(Field.Type.FLAG, "May turn", "rotatable")
                .withHint("yes")
                .withHelp("Whether the room may be turned by a quarter."));
        fields.add(Field.of(Field.Type.FLAG, "Needs a door", "door")
                .withHint(TheatreFormat.asksForDoors(document) ? "yes" : "no")
                .withHelp("Whether this room must have a door on a corridor. Left out, the scenario's setting holds."));
        fields.addAll(lockFields());
        fields.add(Field.of(Field.Type.FLAG, "Locked turned", "locked", "rotated")
                .withHelp("Whether the locked room is turned by a quarter."));
        return new Schema.Table(Space.ROOMS, "Rooms", "room", "room", List.copyOf(fields), size(6, 4), false);
    }

    private static Schema.Table corridors() {
        List<Field> fields =
                Stream.concat(spaceFields().stream(), lockFields().stream()).toList();
        return new Schema.Table(Space.CORRIDORS, "Corridors", "corridor", "corridor", fields, size(2.4, 10), false);
    }

    private static List<Field> spaceFields() {
        return List.of(
                Field.id(),
                Field.name(),
                length(),
                width(),
                Field.of(Field.Type.LIST, "May be in", "sections")
                        .referringTo(Section.TABLE)
                        .withHint("any section")
                        .withHelp("The sections that the solver may choose from."));
    }

    private static List<Field> lockFields() {
        String help =
                "The centre of a locked room or corridor, which the solver leaves where it is. Lock it on the floor plan; empty both x and y to unlock it.";
        return List.of(
                metres("Locked at x", "locked", "x").withHint("not locked").withHelp(help),
                metres("Locked at y", "locked", "y").withHint("not locked").withHelp(help),
                Field.of(Field.Type.CHOICE, "Locked in", "locked", "section")
                        .referringTo(Section.TABLE)
                        .withHelp("The section that it is locked in."));
    }

    private static Schema.Table sections() {
        return new Schema.Table(
                Section.TABLE,
                "Sections",
                "section",
                "section",
                areaFields(),
                size(20, 20).put("x", 0).put("y", 0),
                false);
    }

    private static Schema.Table obstacles() {
        return new Schema.Table(
                Obstacle.TABLE,
                "Blocked areas",
                "blocked area",
                "blocked",
                areaFields(),
                size(0.6, 0.6).put("x", 0).put("y", 0),
                false);
    }

    private static List<Field> areaFields() {
        String help = "The corner with the least x and y. All floors share the same x and y.";
        return List.of(
                Field.id(),
                Field.name(),
                length(),
                width(),
                metres("Corner x", "x").asRequired().withHelp(help),
                metres("Corner y", "y").asRequired().withHelp(help),
                floor());
    }

    private static Schema.Table entrances() {
        return new Schema.Table(
                Entrance.TABLE,
                "Entrances",
                "entrance",
                "entrance",
                pointFields("Where the entrance is.", floor()),
                origin(),
                false);
    }

    private static Schema.Table lifts() {
        Field cost = metres("One floor counts as", "cost")
                .withHint(Numbers.format(Lift.USUAL_COST))
                .withHelp("The walk that costs as much as waiting for the lift and riding one floor.");
        return new Schema.Table(
                Lift.TABLE,
                "Lift",
                "lift",
                "lift",
                pointFields("Where the lift's door is, on every floor.", cost),
                origin(),
                false);
    }

    private static List<Field> pointFields(String help, Field last) {
        return List.of(
                Field.id(),
                Field.name(),
                metres("x", "x").asRequired().withHelp(help),
                metres("y", "y").asRequired().withHelp(help),
                last);
    }

    private static Schema.Table travellers() {
        Field cost = Field.of(Field.Type.NUMBER, "Cost", "cost")
                .withUnit("per m")
                .asRequired()
                .withHelp("What one metre of this traveller's way costs, compared with the others.");
        return new Schema.Table(
                Traveller.TABLE,
                "Travellers",
                "kind of traveller",
                "traveller",
                List.of(Field.id(), Field.name(), cost),
                Json.object().put("cost", 40),
                false);
    }

    private static Schema.Table flows(ScenarioDocument document) {
        List<Field> fields = List.of(
                Field.of(Field.Type.CHOICE, "From", "from")
                        .referringTo(FLOW_ENDS)
                        .asRequired()
                        .withHelp("The room or entrance where the trips start."),
                Field.of(Field.Type.CHOICE, "To", "to")
                        .referringTo(FLOW_ENDS)
                        .asRequired()
                        .withHelp("The room or entrance where the trips end."),
                Field.of(Field.Type.CHOICE, "Traveller", "entity")
                        .referringTo(Traveller.TABLE)
                        .asRequired()
                        .withHelp("Who or what makes the trips."),
                Field.of(Field.Type.NUMBER, "Trips", "trips")
                        .asRequired()
                        .withHelp("How many trips, over the same period for every flow, such as a day."),
                Field.of(Field.Type.NUMBER, "Difficulty", "difficulty")
                        .withHint("1")
                        .withHelp("Multiplies the cost: 1 for a plain walk, more for moving a bed or a trolley."));
        ObjectNode blank = Json.object();
        copyId(document.rows(Space.ROOMS), 0, blank, "from");
        copyId(document.rows(Space.ROOMS), 1, blank, "to");
        copyId(document.rows(Traveller.TABLE), 0, blank, "entity");
        return new Schema.Table(Flow.TABLE, "Flows", "flow", "", fields, blank.put("trips", 1), false);
    }

    private static void copyId(List<JsonNode> rows, int index, ObjectNode blank, String key) {
        if (index < rows.size()) {
            blank.put(key, rows.get(index).path("id").asText());
        }
    }

    private static Schema.Table closeness() {
        String scale = Arrays.stream(Rating.values()).map(Rating::label).collect(Collectors.joining(", "));
        List<Field> fields = List.of(
                Field.of(Field.Type.LIST, "Two rooms", "rooms")
                        .referringTo(Space.ROOMS, Space.CORRIDORS)
                        .asRequired()
                        .withHelp("The pair that is rated. The closeness chart is the quicker way to fill this in."),
                Field.of(Field.Type.CHOICE, "Rating", "rating")
                        .withChoices(
                                Arrays.stream(Rating.values()).map(Rating::name).toList())
                        .asRequired()
                        .withHelp("The points won if the rooms are adjacent: " + scale + "."));
        return new Schema.Table(
                Closeness.TABLE,
                "Closeness",
                "closeness rating",
                "",
                fields,
                Json.object().put("rating", Rating.A.name()),
                false);
    }

    private static Schema.Table baselines() {
        Field places = Field.of(Field.Type.RECORDS, "Places", "places")
                .withHelp("Where each room and corridor stands in this layout, which is shown beside the solver's.")
                .withChildren(List.of(
                        Field.of(Field.Type.CHOICE, "Room", "room")
                                .referringTo(Space.ROOMS, Space.CORRIDORS)
                                .asRequired(),
                        metres("Centre x", "x").asRequired(),
                        metres("Centre y", "y").asRequired(),
                        Field.of(Field.Type.FLAG, "Turned", "rotated"),
                        Field.of(Field.Type.CHOICE, "Section", "section")
                                .referringTo(Section.TABLE)
                                .asRequired()));
        return new Schema.Table(
                TheatreFormat.BASELINES,
                "Layouts to compare",
                "layout to compare",
                "layout",
                List.of(Field.id(), Field.name(), places),
                Json.object(),
                false);
    }

    private static Schema.Form rules() {
        return new Schema.Form(
                "Rules",
                List.of(
                        Field.of(Field.Type.CHOICE, "Distance", "distance")
                                .withChoices(List.of(TheatreReader.VIA_CORRIDOR, TheatreReader.RECTILINEAR))
                                .withHint(TheatreReader.RECTILINEAR)
                                .withHelp(
                                        "Via corridor: from a room's centre to the corridor, along it, and into the other room. Rectilinear: along x and then y, through any walls."),
                        Field.of(Field.Type.FLAG, "Rooms need a door", "doors")
                                .withHelp(
                                        "Every room must have a door on a corridor, unless the room itself says otherwise."),
                        metres("Door width", "doorWidth")
                                .withHint(Numbers.format(TheatreReader.DOOR_WIDTH))
                                .withHelp("The least length of wall that a room with a door shares with a corridor."),
                        metres("Adjacent from", "minContact")
                                .withHint(Numbers.format(TheatreReader.MIN_CONTACT))
                                .withHelp(
                                        "The least length over which two rooms must share a wall, or face each other across a corridor, to count as adjacent.")));
    }

    private static Schema.Form weights() {
        String help =
                "Analyse > Pick by weights shows the plan with the least travel weight × travel cost − closeness weight × closeness. The MPS export minimises that sum; solving does not use it.";
        return new Schema.Form(
                "Weights",
                List.of(
                        Field.of(Field.Type.NUMBER, "Travel", "weights", "travel")
                                .withHint(Numbers.format(TheatreReader.WEIGHT))
                                .withHelp(help),
                        Field.of(Field.Type.NUMBER, "Closeness", "weights", "closeness")
                                .withHint(Numbers.format(TheatreReader.WEIGHT))
                                .withHelp(help)));
    }

    private static Field length() {
        return metres("Length", "length").asRequired().withHelp("The size along x, before any turn.");
    }

    private static Field width() {
        return metres("Width", "width").asRequired().withHelp("The size along y, before any turn.");
    }

    private static Field floor() {
        return Field.of(Field.Type.WHOLE, "Floor", "floor")
                .withHint("0")
                .withHelp("0 is the ground floor. The lift joins the floors.");
    }

    private static Field metres(String label, String... path) {
        return Field.of(Field.Type.NUMBER, label, path).withUnit("m");
    }

    private static ObjectNode size(double length, double width) {
        ObjectNode size = Json.object();
        size.set("length", Json.number(length));
        return size.set("width", Json.number(width));
    }

    private static ObjectNode origin() {
        return Json.object().put("x", 0).put("y", 0);
    }
}
