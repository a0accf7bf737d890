package org.caregrid.homecare.hhcrsp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caregrid.files.Fields;
import org.caregrid.files.Json;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.geo.Travel;
import org.caregrid.geo.TravelTable;
import org.caregrid.homecare.Measure;
import org.caregrid.plan.BadInputException;

/** Turns a benchmark instance into an ordinary home-care scenario. */
public final class HhcrspImport {
    private static final int MOST_RECORDS = 4_000;
    private static final String SHIFT = "day";
    private static final double HOUR = 60;
    /** The benchmark's caregivers may stay out for any time; no day that can be solved comes near this. */
    private static final double ANY_OVERTIME = 1_000_000;

    private final Fields root;
    private final boolean geographic;
    private final Map<String, Double> durations = new HashMap<>();
    private final Set<String> ids = new HashSet<>();
    private double lastEnd = HOUR;

    private HhcrspImport(JsonNode instance) {
        root = Fields.of(instance);
        geographic = root.has("area");
    }

    /** Throws a {@link BadInputException} that names each fault of the file. */
    public static ScenarioDocument read(Path file) {
        ObjectNode instance = Json.read(file);
        List<String> lacking = Stream.of("patients", "services", "caregivers", "central_offices", "distances")
                .filter(key ->
                        !instance.path(key).isArray() || instance.path(key).isEmpty())
                .toList();
        if (!lacking.isEmpty()) {
            throw new BadInputException(
                    "%s is not an hhcrsp instance: it lists no %s. Give an instance, not a solution or a scenario."
                            .formatted(file, String.join(", ", lacking)));
        }
        HhcrspImport reading = new HhcrspImport(instance);
        ScenarioDocument scenario =
                reading.scenario(String.valueOf(file.getFileName()).replaceFirst("\\.json$", ""));
        BadInputException.throwIfBlocked(file.toString(), reading.root.findings());
        return scenario;
    }

    private ScenarioDocument scenario(String name) {
        List<ObjectNode> offices = root.list("central_offices", MOST_RECORDS, this::place);
        if (offices.size() != 1) {
            root.error("central_offices", "Give exactly one office.");
            return new ScenarioDocument(Json.object());
        }
        List<ObjectNode> procedures = root.list("services", MOST_RECORDS, this::procedure);
        List<ObjectNode> caregivers = root.list("caregivers", MOST_RECORDS, row -> caregiver(row, offices.get(0)));
        List<ObjectNode> patients = root.list("patients", MOST_RECORDS, this::patient);
        ObjectNode scenario = Json.object()
                .put("format", ScenarioDocument.FORMAT)
                .put("kind", "home-care")
                .put("name", root.text("name", name))
                .put(
                        "notes",
                        "An instance of the hhcrsp benchmark. It sets no working hours or wages, so the shift only frames the day and overtime is free.");
        scenario.putArray("hubs").addAll(offices);
        scenario.putArray("shifts")
                .addObject()
                .put("id", SHIFT)
                .put("start", 0)
                .set("end", Json.number(HOUR * Math.ceil(lastEnd / HOUR)));
        scenario.putArray("procedures").addAll(procedures);
        scenario.putArray("caregivers").addAll(caregivers);
        scenario.putArray("patients").addAll(patients);
        scenario.putObject("travel").put("metric", Travel.Metric.NONE.key());
        ObjectNode terms = scenario.putArray("objectives")
                .addObject()
                .put("id", "benchmarkCost")
                .put("name", "Travel and lateness")
                .putObject("terms");
        Stream.of(Measure.TRAVEL, Measure.TOTAL_LATENESS, Measure.LARGEST_LATENESS)
                .forEach(measure -> terms.put(measure.id(), 1.0 / 3));
        List<String> places = Stream.concat(offices.stream(), patients.stream())
                .map(place -> place.path("id").asText())
                .toList();
        return new ScenarioDocument(scenario).withTravelTable(distances(places));
    }

    private ObjectNode identified(Fields row) {
        String id = row.id();
        if (!ids.add(id)) {
            row.error("id", "It is used twice. Give each office, caregiver and patient an id of its own.");
        }
        return Json.object().put("id", id);
    }

    private ObjectNode place(Fields row) {
        ObjectNode place = identified(row);
        if (row.has("location")) {
            double[] location = pair(row, "location");
            place.set(geographic ? "lon" : "x", Json.number(location[0]));
            place.set(geographic ? "lat" : "y", Json.number(location[1]));
        }
        return place;
    }

    private ObjectNode procedure(Fields row) {
        double minutes = row.amount("default_duration");
        if (durations.put(row.id(), minutes) != null) {
            row.error("id", "It is used twice. Give each service an id of its own.");
        }
        return Json.object().put("id", row.id()).set("minutes", Json.number(minutes));
    }

    private ObjectNode caregiver(Fields row, JsonNode office) {
        ObjectNode caregiver = identified(row)
                .put("hub", office.path("id").asText())
                .put("shift", SHIFT)
                .put("dailyWage", 0);
        caregiver.set("maxOvertime", Json.number(ANY_OVERTIME));
        ObjectNode skills = caregiver.putObject("skills");
        row.require("abilities");
        row.texts("abilities").stream().filter(durations::containsKey).forEach(service -> skills.put(service, 1));
        return caregiver;
    }

    private ObjectNode patient(Fields row) {
        ObjectNode patient = place(row);
        double[] window = range(row, "time_window");
        List<ObjectNode> requests = row.list("required_caregivers", MOST_RECORDS, need -> request(need, window));
        List<String> services = requests.stream()
                .map(request -> request.path("procedure").asText())
                .distinct()
                .toList();
        patient.putArray("requests").addAll(requests);
        if (services.isEmpty() || services.size() > 2 || services.size() < requests.size()) {
            row.error("required_caregivers", "Give one service, or two different ones.");
        } else if (services.size() == 2 && row.require("synchronization")) {
            patient.putArray("links").add(link(row.record("synchronization"), services));
        }
        return patient;
    }

    private ObjectNode request(Fields need, double[] window) {
        String service = need.text("service");
        if (need.has("service") && !durations.containsKey(service)) {
            need.error("service", "Name one of the file's services.");
        }
        double minutes = need.amount("duration", durations.getOrDefault(service, 0.0));
        lastEnd = Math.max(lastEnd, window[1] + minutes);
        ObjectNode request = Json.object().put("procedure", service);
        request.set("minutes", Json.number(minutes));
        request.set("earliest", Json.number(window[0]));
        request.set("latest", Json.number(window[1]));
        return request.put("soft", true).put("mustServe", true);
    }

    private static ObjectNode link(Fields rule, List<String> services) {
        rule.require("type");
        String type = rule.choice("type", List.of("simultaneous", "sequential"), Function.identity(), "simultaneous");
        double[] apart = type.equals("sequential") ? range(rule, "distance") : new double[2];
        ObjectNode link = Json.object().put("first", services.get(0)).put("second", services.get(1));
        link.set("least", Json.number(apart[0]));
        link.set("most", Json.number(apart[1]));
        return link.put("differentCaregivers", true);
    }

    private TravelTable distances(List<String> places) {
        JsonNode rows = root.raw("distances");
        TravelTable.Builder table = new TravelTable.Builder();
        for (int from = 0; from < places.size(); from++) {
            JsonNode row = rows.path(from);
            if (rows.size() != places.size()
                    || row.size() != places.size()
                    || !row.isArray()
                    || !row.valueStream().allMatch(cell -> isNumber(cell) && cell.asDouble() >= 0)) {
                root.error(
                        "distances",
                        "Give %d rows of %d numbers, none negative: the office, then the patients.%s"
                                .formatted(
                                        places.size(),
                                        places.size(),
                                        rows.size() == places.size() ? " Row " + (from + 1) + " is not so." : ""));
                break;
            }
            for (int to = 0; to < places.size(); to++) {
                if (to != from || row.get(to).asDouble() != 0) {
                    table.put(places.get(from), places.get(to), row.get(to).asDouble());
                }
            }
        }
        return table.build();
    }

    private static double[] range(Fields row, String key) {
        double[] range = pair(row, key);
        if (range[0] < 0 || range[1] < range[0]) {
            row.error(key, "Give the smaller number first, and neither below 0.");
        }
        return range;
    }

    private static double[] pair(Fields row, String key) {
        JsonNode pair = row.raw(key);
        if (pair.isArray() && pair.size() == 2 && pair.valueStream().allMatch(HhcrspImport::isNumber)) {
            return new double[] {pair.get(0).asDouble(), pair.get(1).asDouble()};
        }
        if (row.require(key)) {
            row.error(key, "Give two numbers, such as [0, 120].");
        }
        return new double[2];
    }

    private static boolean isNumber(JsonNode value) {
        return value.isNumber() && Math.abs(value.asDouble()) <= Fields.LARGEST;
    }
}
