package org.caregrid.homecare.files;

import static org.caregrid.files.Field.Type.CHOICE;
import static org.caregrid.files.Field.Type.FLAG;
import static org.caregrid.files.Field.Type.LIST;
import static org.caregrid.files.Field.Type.NUMBER;
import static org.caregrid.files.Field.Type.NUMBER_MAP;
import static org.caregrid.files.Field.Type.RECORDS;
import static org.caregrid.files.Field.Type.TEXT;
import static org.caregrid.files.Field.Type.TIME;
import static org.caregrid.files.Field.Type.WHOLE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.caregrid.files.Field;
import org.caregrid.files.GeoFields;
import org.caregrid.files.Json;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.files.Schema;
import org.caregrid.homecare.Measure;

/** Describes every field of a day for the tables, forms and import. */
final class DaySchema {
    static final List<String> MEASURES =
            Arrays.stream(Measure.values()).map(Measure::id).toList();

    private final ScenarioDocument document;
    private final String money;

    DaySchema(ScenarioDocument document) {
        this.document = document;
        this.money = document.root().path("currency").asText("");
    }

    Schema schema() {
        return new Schema(
                List.of(
                        patients(),
                        caregivers(),
                        procedures(),
                        shifts(),
                        hubs(),
                        gaps(),
                        pins(),
                        objectives(),
                        baselines()),
                List.of(Schema.Form.about(), calendar(), costs(), limits(), GeoFields.travelForm()));
    }

    private Schema.Table patients() {
        List<Field> fields = new ArrayList<>(List.of(
                Field.id(),
                Field.name(),
                Field.of(RECORDS, "Requests", "requests")
                        .withChildren(requestFields())
                        .withHelp("What the patient asks for. Each request is served whole or not at all."),
                Field.of(LIST, "Languages", "languages")
                        .withHint("any")
                        .withChoices(languages())
                        .withHelp("Every caregiver who visits must speak one of them."),
                Field.of(LIST, "Accepted genders", "genders").withHint("any").withChoices(genders()),
                Field.of(RECORDS, "Inconvenient times", "inconvenient")
                        .withChildren(List.of(
                                Field.of(TIME, "From", "start").asRequired(),
                                Field.of(TIME, "To", "end").asRequired()))
                        .withHelp("Visits are allowed then, but each minute counts as inconvenience."),
                Field.of(RECORDS, "Linked visits", "links")
                        .withChildren(linkFields())
                        .withHelp("Two visits that must start together, or a set time apart. They may overlap."),
                Field.of(LIST, "Preferred caregivers", "preferred")
                        .referringTo("caregivers")
                        .withHint("any")
                        .withHelp(
                                "Visits by others count as \"Non preferred\". Give that a weight under Objectives to keep them few."),
                Field.of(LIST, "Barred caregivers", "barred")
                        .referringTo("caregivers")
                        .withHint("none"),
                Field.of(TEXT, "Address", "address")
                        .withHelp("Printed on the day sheets. The position decides travel.")));
        fields.addAll(GeoFields.positionFields(document));
        ObjectNode blank = Json.object();
        ArrayNode requests = blank.putArray("requests");
        ids("procedures").limit(1).forEach(id -> requests.addObject().put("procedure", id));
        return new Schema.Table("patients", "Patients", "patient", "Patient", fields, blank, true);
    }

    private static List<Field> requestFields() {
        return List.of(
                procedure("Procedure", "procedure"),
                Field.of(WHOLE, "Visits", "visits").withHint("1").withHelp("How many times today."),
                minutes("Spacing", "spacing")
                        .withHint("0")
                        .withHelp("The least time from one visit's start to the next's."),
                Field.of(WHOLE, "Team size", "staff")
                        .withHint("1")
                        .withHelp("How many caregivers make each visit together."),
                Field.of(NUMBER, "Least skill", "skill").withHint("1").withHelp("From 1 to 10."),
                minutes("Duration", "minutes").withHint("as the procedure"),
                Field.of(TIME, "Earliest start", "earliest").withHint("any time"),
                Field.of(TIME, "Latest start", "latest").withHint("any time"),
                Field.of(FLAG, "May be late", "soft")
                        .withHint("no")
                        .withHelp(
                                "Allows a start after the latest. The minutes count as lateness, which needs a weight under Objectives."),
                Field.of(FLAG, "Must be served", "mustServe")
                        .withHint("no")
                        .withHelp("No plan may leave this request out."));
    }

    private static List<Field> linkFields() {
        return List.of(
                procedure("First procedure", "first"),
                procedure("Second procedure", "second"),
                minutes("At least apart", "least").withHint("0").withHelp("From the first's start to the second's."),
                minutes("At most apart", "most")
                        .withHint("no limit")
                        .withHelp("Give 0 for visits that start together."),
                Field.of(FLAG, "Different caregivers", "differentCaregivers").withHint("no"),
                Field.of(WHOLE, "Visit of the first", "firstVisit").withHint("1"),
                Field.of(WHOLE, "Visit of the second", "secondVisit").withHint("1"));
    }

    private Schema.Table caregivers() {
        List<Field> fields = List.of(
                Field.id(),
                Field.name(),
                Field.of(CHOICE, "Shift", "shift").referringTo("shifts").asRequired(),
                Field.of(CHOICE, "Hub", "hub").referringTo("hubs").asRequired(),
                Field.of(NUMBER_MAP, "Skills", "skills")
                        .referringTo("procedures")
                        .withHelp("A level from 1 to 10 for each procedure that the caregiver can do."),
                Field.of(LIST, "Languages", "languages").withChoices(languages()),
                Field.of(TEXT, "Gender", "gender").withChoices(genders()),
                Field.of(NUMBER, "Daily wage", "dailyWage")
                        .withUnit(money)
                        .withHint("0")
                        .withHelp("Paid only on a day with visits."),
                minutes("Most overtime", "maxOvertime").withHint("0"),
                Field.of(FLAG, "At work today", "available").withHint("yes"),
                Field.of(TIME, "Away from", "unavailableFrom")
                        .withHint("stays")
                        .withHelp("Every visit must end by then."));
        ObjectNode blank = Json.object();
        ids("shifts").limit(1).forEach(id -> blank.put("shift", id));
        ids("hubs").limit(1).forEach(id -> blank.put("hub", id));
        ObjectNode skills = blank.putObject("skills");
        ids("procedures").forEach(id -> skills.put(id, 5));
        JsonNode colleague = document.root().path("caregivers").path(0);
        Stream.of("languages", "dailyWage", "maxOvertime")
                .filter(colleague::has)
                .forEach(key -> blank.set(key, colleague.get(key)));
        return new Schema.Table("caregivers", "Caregivers", "caregiver", "Caregiver", fields, blank, false);
    }

    private Schema.Table procedures() {
        List<Field> fields = List.of(
                Field.id(),
                Field.name(),
                minutes("Duration", "minutes").asRequired(),
                Field.of(NUMBER, "Revenue", "revenue")
                        .withUnit(money)
                        .withHint("0")
                        .withHelp("Earned for each visit."));
        ObjectNode blank = Json.object()
                .put("minutes", 30)
                .set(
                        "revenue",
                        Json.number(document.root().at("/procedures/0/revenue").asDouble(50)));
        return new Schema.Table("procedures", "Procedures", "procedure", "Procedure", fields, blank, false);
    }

    private static Schema.Table shifts() {
        List<Field> fields = List.of(
                Field.id(),
                Field.name(),
                Field.of(TIME, "Start", "start").asRequired(),
                Field.of(TIME, "End", "end").asRequired().withHelp("For a shift past midnight, 02:00 is 26:00."),
                minutes("Break", "break", "minutes").withHint("none"),
                Field.of(TIME, "Break starts from", "break", "earliest"),
                Field.of(TIME, "Break starts by", "break", "latest"),
                Field.of(FLAG, "Break is paid", "break", "paid")
                        .withHint("no")
                        .withHelp("An unpaid break is not working time, so the day ends that much later."));
        ObjectNode blank = Json.object().put("start", "08:00").put("end", "16:00");
        blank.putObject("break").put("minutes", 30).put("earliest", "11:00").put("latest", "13:30");
        return new Schema.Table("shifts", "Shifts", "shift", "Shift", fields, blank, false);
    }

    private Schema.Table hubs() {
        List<Field> fields = Stream.concat(
                        Stream.of(Field.id(), Field.name()), GeoFields.positionFields(document).stream())
                .toList();
        return new Schema.Table("hubs", "Hubs", "hub", "Hub", fields, Json.object(), true);
    }

    private Schema.Table gaps() {
        List<Field> fields = List.of(
                procedure("After", "after"),
                minutes("Wait", "minutes")
                        .asRequired()
                        .withHelp("At one patient, from the end of the one procedure to the start of the other."),
                procedure("Before", "before"));
        ObjectNode blank = Json.object().put("minutes", 60);
        ids("procedures").limit(1).forEach(id -> blank.put("after", id));
        ids("procedures").limit(2).forEach(id -> blank.put("before", id));
        return new Schema.Table("gaps", "Gaps", "gap", "", fields, blank, false);
    }

    private Schema.Table pins() {
        List<Field> fields =
                Stream.concat(Stream.of(caregiver()), visitFields().stream()).toList();
        ObjectNode blank = Json.object();
        ids("patients").limit(1).forEach(id -> blank.put("patient", id));
        blank.put(
                "procedure",
                document.root().at("/patients/0/requests/0/procedure").asText(""));
        ids("caregivers").limit(1).forEach(id -> blank.put("caregiver", id));
        return new Schema.Table("pins", "Pins", "pin", "", fields, blank.put("start", "12:00"), false);
    }

    private static List<Field> visitFields() {
        return List.of(
                Field.of(CHOICE, "Patient", "patient").referringTo("patients").asRequired(),
                Field.of(TIME, "Start", "start").asRequired(),
                procedure("Procedure", "procedure"),
                Field.of(WHOLE, "Visit", "visit").withHint("1").withHelp("Which of the request's visits, from 1."));
    }

    private static Field caregiver() {
        return Field.of(CHOICE, "Caregiver", "caregiver")
                .referringTo("caregivers")
                .asRequired();
    }

    private static Schema.Table baselines() {
        Field routes = Field.of(RECORDS, "Routes", "routes")
                .withHelp("This plan is shown beside the solver's.")
                .withChildren(List.of(
                        caregiver(),
                        Field.of(TIME, "Break at", "breakStart"),
                        Field.of(RECORDS, "Visits", "visits").withChildren(visitFields())));
        return new Schema.Table(
                "baselines",
                "Plans to compare",
                "plan to compare",
                "Comparison",
                List.of(Field.id(), Field.name(), routes),
                Json.object(),
                false);
    }

    private static Schema.Table objectives() {
        List<Field> fields = List.of(
                Field.id(),
                Field.name(),
                Field.of(NUMBER_MAP, "Weights", "terms")
                        .asRequired()
                        .withChoices(MEASURES)
                        .withHelp(
                                "The objective is the weighted sum of these measures. Those listed here replace the usual five: profit, labour loss, fully served, imbalance and inconvenience."),
                Field.of(FLAG, "More is better", "maximise").withHint("no"));
        ObjectNode blank = Json.object();
        blank.putObject("terms").put(Measure.PROFIT.id(), 1);
        return new Schema.Table(
                "objectives", "Objectives", "objective", "Objective", fields, blank.put("maximise", true), false);
    }

    private Schema.Form costs() {
        return new Schema.Form(
                "Costs",
                List.of(
                        Field.of(TEXT, "Currency", "currency").withHelp("Shown beside sums of money, such as EUR."),
                        Field.of(NUMBER, "A minute of travel", "travelCost")
                                .withUnit(money)
                                .withHint("0"),
                        Field.of(NUMBER, "Overtime", "overtimeFactor")
                                .withUnit("× wage")
                                .withHint("1")
                                .withHelp("What a minute of overtime costs, as a multiple of the usual wage.")));
    }

    private static Schema.Form limits() {
        return new Schema.Form(
                "Contact limits",
                List.of(
                        Field.of(WHOLE, "Contacts of a patient", "maxContacts", "patient")
                                .withHint("no limit")
                                .withHelp("The most caregivers that one patient may meet."),
                        Field.of(WHOLE, "Contacts of a caregiver", "maxContacts", "caregiver")
                                .withHint("no limit")
                                .withHelp("The most patients and team-mates that one caregiver may meet.")));
    }

    private static Schema.Form calendar() {
        return new Schema.Form(
                "Day",
                List.of(
                        Field.of(TEXT, "Date", "date")
                                .withHint("such as 2030-01-31")
                                .withHelp(
                                        "For day sheets and calendar files. Without one, calendar files are for tomorrow."),
                        Field.of(TIME, "Time now", "now")
                                .withHint("day not begun")
                                .withHelp("Set by replanning. Only pinned visits may start before it.")));
    }

    private static Field procedure(String label, String key) {
        return Field.of(CHOICE, label, key).referringTo("procedures").asRequired();
    }

    private static Field minutes(String label, String... path) {
        return Field.of(NUMBER, label, path).withUnit("min");
    }

    private Stream<String> ids(String table) {
        return document.rows(table).stream().map(row -> row.path("id").asText());
    }

    private List<String> languages() {
        return Stream.of("caregivers", "patients")
                .flatMap(table -> document.rows(table).stream())
                .flatMap(row -> row.path("languages").valueStream())
                .map(JsonNode::asText)
                .distinct()
                .sorted()
                .toList();
    }

    private List<String> genders() {
        return Stream.concat(
                        Stream.of("female", "male"),
                        document.rows("caregivers").stream()
                                .map(row -> row.path("gender").asText("")))
                .filter(gender -> !gender.isEmpty())
                .distinct()
                .toList();
    }
}
