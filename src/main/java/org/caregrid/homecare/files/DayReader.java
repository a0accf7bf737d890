package org.caregrid.homecare.files;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.caregrid.files.Fields;
import org.caregrid.files.GeoFields;
import org.caregrid.homecare.Caregiver;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Gap;
import org.caregrid.homecare.Goal;
import org.caregrid.homecare.Hub;
import org.caregrid.homecare.Link;
import org.caregrid.homecare.Measure;
import org.caregrid.homecare.Patient;
import org.caregrid.homecare.Pin;
import org.caregrid.homecare.Policy;
import org.caregrid.homecare.Procedure;
import org.caregrid.homecare.Request;
import org.caregrid.homecare.Route;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.Shift;
import org.caregrid.homecare.Visit;
import org.caregrid.plan.IdList;
import org.jspecify.annotations.Nullable;

/** Reads a day from its file, however faulty. */
final class DayReader {
    private static final int MOST_PATIENTS = 4_000;
    private static final int MOST_CAREGIVERS = 1_000;
    private static final int MOST_BASELINES = 20;
    private static final int MOST_VISITS = 60_000;
    private static final int MOST_KINDS = 1_000;
    private static final int MOST_GAPS = 20_000;
    private static final int MOST_OF_A_PATIENT = 50;
    private static final int MOST_REPEATS = 24;
    private static final int LARGEST_TEAM = 10;
    private static final int MOST_OBJECTIVES = 8;
    private static final int TOP_SKILL = 10;
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private DayReader() {}

    static Day read(Fields root) {
        IdList<Procedure> procedures = IdList.of(root.list(
                "procedures",
                MOST_KINDS,
                row -> new Procedure(row.id(), row.name(), row.amount("minutes"), row.amount("revenue", 0))));
        List<Goal> goals = root.list("objectives", MOST_OBJECTIVES, DayReader::goal);
        return new Day(
                root.text("name", ""),
                date(root),
                IdList.of(root.list("hubs", MOST_KINDS, row -> new Hub(row.id(), row.name(), GeoFields.position(row)))),
                IdList.of(root.list("shifts", MOST_KINDS, DayReader::shift)),
                procedures,
                root.list(
                        "gaps",
                        MOST_GAPS,
                        row -> new Gap(row.text("after"), row.text("before"), row.amount("minutes"))),
                IdList.of(root.list("caregivers", MOST_CAREGIVERS, DayReader::caregiver)),
                IdList.of(root.list("patients", MOST_PATIENTS, row -> patient(row, procedures))),
                GeoFields.travel(root, "min"),
                policy(root),
                root.list("pins", MOST_VISITS, row -> new Pin(row.text("caregiver"), visit(row))),
                root.time("now", 0),
                goals.isEmpty() ? Goal.DEFAULTS : goals,
                baselines(root));
    }

    private static @Nullable LocalDate date(Fields root) {
        String text = root.text("date", "");
        try {
            return text.isEmpty() ? null : LocalDate.parse(text);
        } catch (DateTimeParseException unreadable) {
            root.error("date", "Give a date such as 2030-01-31.");
            return null;
        }
    }

    private static Map<String, Schedule> baselines(Fields root) {
        record Baseline(String id, String name, Schedule schedule) {}
        Map<String, Schedule> baselines = new LinkedHashMap<>();
        for (Baseline baseline :
                root.list("baselines", MOST_BASELINES, row -> new Baseline(row.id(), row.name(), schedule(row)))) {
            String name = baseline.name();
            baselines.put(baselines.containsKey(name) ? name + " (" + baseline.id() + ")" : name, baseline.schedule());
        }
        return Collections.unmodifiableMap(baselines);
    }

    static Schedule schedule(Fields plan) {
        return new Schedule(plan.list(
                "routes",
                MOST_CAREGIVERS,
                route -> new Route(
                        route.text("caregiver"),
                        route.time("breakStart", Double.NaN),
                        route.list("visits", MOST_VISITS, DayReader::visit))));
    }

    private static Visit visit(Fields row) {
        return new Visit(
                row.text("patient"), row.text("procedure"), row.whole("visit", 1, MOST_REPEATS, 1), row.time("start"));
    }

    private static Policy policy(Fields root) {
        Fields contacts = root.record("maxContacts");
        return new Policy(
                root.text("currency", ""),
                root.amount("travelCost", 0),
                root.amount("overtimeFactor", 1),
                contacts.whole("patient", 0, Policy.NO_LIMIT, Policy.NO_LIMIT),
                contacts.whole("caregiver", 0, Policy.NO_LIMIT, Policy.NO_LIMIT));
    }

    private static Shift shift(Fields row) {
        Fields pause = row.record("break");
        return new Shift(
                row.id(),
                row.name(),
                row.time("start"),
                row.time("end"),
                pause.keys().isEmpty()
                        ? null
                        : new Shift.Break(
                                pause.amount("minutes"),
                                pause.time("earliest"),
                                pause.time("latest"),
                                pause.flag("paid", false)));
    }

    private static Caregiver caregiver(Fields row) {
        return new Caregiver(
                row.id(),
                row.name(),
                row.text("hub"),
                row.text("shift"),
                row.text("gender", ""),
                row.texts("languages"),
                row.map("skills", (skills, procedure) -> skills.within(procedure, 0, TOP_SKILL, 0)),
                row.amount("dailyWage", 0),
                row.amount("maxOvertime", 0),
                row.flag("available", true),
                row.time("unavailableFrom", NEVER));
    }

    private static Patient patient(Fields row, IdList<Procedure> procedures) {
        return new Patient(
                row.id(),
                row.name(),
                row.text("address", ""),
                GeoFields.position(row),
                row.texts("languages"),
                row.texts("genders"),
                row.list(
                        "inconvenient",
                        MOST_OF_A_PATIENT,
                        period -> new Patient.Period(period.time("start"), period.time("end"))),
                row.list("requests", MOST_OF_A_PATIENT, request -> request(request, procedures)),
                row.list("links", MOST_OF_A_PATIENT, DayReader::link),
                row.texts("preferred"),
                row.texts("barred"));
    }

    private static Request request(Fields row, IdList<Procedure> procedures) {
        String id = row.text("procedure");
        Procedure procedure = procedures.find(id);
        return new Request(
                id,
                row.whole("visits", 1, MOST_REPEATS, 1),
                row.whole("staff", 1, LARGEST_TEAM, 1),
                row.within("skill", 1, TOP_SKILL, 1),
                row.amount("spacing", 0),
                row.amount("minutes", procedure == null ? 0 : procedure.minutes()),
                new Request.Window(row.time("earliest", 0), row.time("latest", NEVER), row.flag("soft", false)),
                row.flag("mustServe", false));
    }

    private static Link link(Fields row) {
        return new Link(
                row.text("first"),
                row.whole("firstVisit", 1, MOST_REPEATS, 1),
                row.text("second"),
                row.whole("secondVisit", 1, MOST_REPEATS, 1),
                row.amount("least", 0),
                row.amount("most", NEVER),
                row.flag("differentCaregivers", false));
    }

    private static Goal goal(Fields row) {
        Map<Measure, Double> terms = new EnumMap<>(Measure.class);
        Fields weights = row.record("terms");
        for (String key : weights.keys()) {
            Measure.withId(key)
                    .ifPresentOrElse(
                            measure -> terms.put(measure, weights.number(key)),
                            () -> weights.error(
                                    key,
                                    "There is no such measure. Use: " + String.join(", ", DaySchema.MEASURES) + "."));
        }
        if (weights.keys().isEmpty() && row.require("terms")) {
            row.error("terms", "Give at least one measure a weight, such as travel = 1.");
        }
        String name = row.name().equals(row.id())
                ? Measure.withId(row.name()).map(Measure::title).orElse(row.name())
                : row.name();
        return new Goal(row.id(), name, Collections.unmodifiableMap(terms), row.flag("maximise", false));
    }
}
