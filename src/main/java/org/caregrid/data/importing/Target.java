package org.caregrid.data.importing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caregrid.data.tables.Remarks;
import org.caregrid.files.Field;
import org.caregrid.files.Fields;
import org.caregrid.files.Json;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.files.Schema;
import org.caregrid.files.Trees;
import org.caregrid.plan.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A table that rows can be imported into: a list of the scenario, a list nested in its records, or its travel.
 *
 * @param table null for travel
 * @param list the nested list, whose rows each name the record that they belong to
 */
public record Target(
        String key,
        String title,
        Schema.@Nullable Table table,
        @Nullable Field list,
        List<Slot> slots) {
    public static final String TRAVEL = "travel";

    private static final int MOST_MEMBER_COLUMNS = 60;

    public static List<Target> all(Schema schema, ScenarioDocument document) {
        List<Target> targets = new ArrayList<>();
        for (Schema.Table table : schema.tables()) {
            if (!fitsInSheets(table)) {
                continue;
            }
            targets.add(new Target(table.key(), table.title(), table, null, slots(table, document)));
            table.fields().stream()
                    .filter(field -> field.type() == Field.Type.RECORDS)
                    .forEach(list -> targets.add(nested(table, list)));
        }
        if (schema.tables().stream().anyMatch(Schema.Table::place)) {
            targets.add(travel());
        }
        return List.copyOf(targets);
    }

    /** Lists within lists, as in a whole saved plan, have no form as rows and columns. */
    private static boolean fitsInSheets(Schema.Table table) {
        return table.fields().stream()
                .flatMap(field -> field.children().stream())
                .noneMatch(child -> child.type() == Field.Type.RECORDS);
    }

    /** By key or title. */
    public static Optional<Target> find(List<Target> targets, String name) {
        String wanted = Words.joined(name);
        return targets.stream()
                .filter(target -> Words.joined(target.key).equals(wanted)
                        || Words.joined(target.title).equals(wanted))
                .findFirst();
    }

    public boolean isTravel() {
        return table == null;
    }

    public boolean isPlace() {
        return table != null && list == null && table.place();
    }

    public boolean hasIds() {
        return table != null && list == null && !table.idPrefix().isEmpty();
    }

    /** By key, or else by label; refuses a name that is neither. */
    public Slot slot(String name) {
        String key = name.strip().replaceFirst("\\.likely$", "");
        return Stream.<Predicate<Slot>>of(
                        slot -> slot.key().equals(key),
                        slot -> slot.key().equalsIgnoreCase(key)
                                || Words.joined(slot.label()).equals(Words.joined(key)),
                        slot -> slot.part() == Slot.Part.WHOLE && slot.key().startsWith(key + "."))
                .map(fits -> slots.stream().filter(fits).toList())
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0))
                .findFirst()
                .orElseThrow(() -> new BadInputException("The table %s has no field %s. Its fields are: %s."
                        .formatted(
                                this.key,
                                Remarks.quote(name),
                                slots.stream().map(Slot::key).collect(Collectors.joining(", ")))));
    }

    /** Only a choice among the scenario's own records, such as a tier or a shift, has a default; numbers are never made up. */
    public JsonNode usual(Field field, ScenarioDocument document) {
        if (table == null
                || list != null
                || field.type() != Field.Type.CHOICE
                || field.refersTo().isEmpty()) {
            return MissingNode.getInstance();
        }
        List<String> options = field.options(document);
        if (options.size() == 1) {
            return Json.text(options.get(0));
        }
        boolean ownChoice = !table.idPrefix().isEmpty()
                && table.fields().stream()
                                .filter(other -> other.refersTo().equals(field.refersTo()))
                                .count()
                        == 1;
        JsonNode usual = Trees.at(table.blank(), field.path());
        return ownChoice && options.contains(usual.asText()) ? usual : MissingNode.getInstance();
    }

    private static Target travel() {
        return new Target(
                TRAVEL,
                "Travel",
                null,
                null,
                List.of(
                        Slot.of(Field.of(Field.Type.TEXT, "From", "from")
                                .asRequired()
                                .withHelp("The id or name of the place where the trip starts.")),
                        Slot.of(Field.of(Field.Type.TEXT, "To", "to")
                                .withHint("the headings (a matrix)")
                                .withHelp("The id or name of the place where it ends.")),
                        Slot.of(Field.of(Field.Type.NUMBER, "Travel", "value")
                                .withHint("the cells (a matrix)")
                                .withHelp("The time or the distance."))));
    }

    private static Target nested(Schema.Table table, Field list) {
        String owner = Character.toUpperCase(table.singular().charAt(0))
                + table.singular().substring(1);
        List<Slot> slots = new ArrayList<>();
        slots.add(Slot.of(Field.of(Field.Type.CHOICE, owner, Words.of(owner).get(0))
                .referringTo(table.key())
                .asRequired()
                .withHelp("The id or name of the " + table.singular() + " that the row belongs to.")));
        list.children().forEach(child -> slots.add(new Slot(child.key(), child, Slot.Part.WHOLE, list)));
        return new Target(list.key(), list.label(), table, list, List.copyOf(slots));
    }

    private static List<Slot> slots(Schema.Table table, ScenarioDocument document) {
        List<Slot> slots = new ArrayList<>();
        List<Slot> nested = new ArrayList<>();
        for (Field field : table.fields()) {
            if (field.type() == Field.Type.RECORDS) {
                field.children()
                        .forEach(child -> nested.add(new Slot(
                                field.key() + "." + child.key(),
                                relabelled(child, field.label() + ": " + child.label(), child.type(), child.path()),
                                Slot.Part.WHOLE,
                                field)));
            } else if (!table.place() || !Set.of("lat", "lon", "x", "y").contains(field.key())) {
                slots.add(Slot.of(field));
                slots.addAll(parts(field, table, document));
            }
        }
        if (table.place()) {
            slots.addAll(
                    Math.min(2, slots.size()),
                    List.of(
                            coordinate("lat", "Latitude", "Degrees north, such as 51.38."),
                            coordinate("lon", "Longitude", "Degrees east, such as -2.36."),
                            coordinate(
                                    "x", "X or easting", "On a plain grid, or in the coordinate system that you name."),
                            coordinate(
                                    "y",
                                    "Y or northing",
                                    "On a plain grid, or in the coordinate system that you name.")));
        }
        slots.addAll(nested);
        return List.copyOf(slots);
    }

    private static Slot coordinate(String key, String label, String help) {
        return new Slot(key, Field.of(Field.Type.NUMBER, label, key).withHelp(help), Slot.Part.COORDINATE, null);
    }

    private static List<Slot> parts(Field field, Schema.Table table, ScenarioDocument document) {
        if (field.type() == Field.Type.FUZZY) {
            return List.of(part(field, "low", Slot.Part.LOW), part(field, "high", Slot.Part.HIGH));
        }
        if (field.type() == Field.Type.LIST
                && field.required()
                && table.idPrefix().isEmpty()) {
            return List.of(part(field, "1", Slot.Part.ITEM), part(field, "2", Slot.Part.ITEM));
        }
        if (field.type() != Field.Type.NUMBER_MAP || field.refersTo().size() != 1) {
            return List.of();
        }
        return document.rows(field.refersTo().get(0)).stream()
                .limit(MOST_MEMBER_COLUMNS)
                .map(row -> {
                    List<String> path = Stream.concat(
                                    field.path().stream(),
                                    Stream.of(row.path("id").asText()))
                            .toList();
                    Field member = relabelled(
                                    field, field.label() + ": " + Fields.of(row).name(), Field.Type.NUMBER, path)
                            .referringTo();
                    return new Slot(member.key(), member, Slot.Part.MEMBER, null);
                })
                .toList();
    }

    private static Slot part(Field field, String name, Slot.Part part) {
        Field.Type type = part == Slot.Part.ITEM ? Field.Type.CHOICE : Field.Type.NUMBER;
        Field piece = new Field(
                type,
                field.label() + ", " + name,
                field.path(),
                field.unit(),
                "",
                field.help(),
                false,
                field.choices(),
                field.refersTo(),
                "",
                List.of());
        return new Slot(field.key() + "." + name, piece, part, null);
    }

    private static Field relabelled(Field field, String label, Field.Type type, List<String> path) {
        return new Field(
                type,
                label,
                path,
                field.unit(),
                field.hint(),
                field.help(),
                field.required(),
                field.choices(),
                field.refersTo(),
                "",
                List.of());
    }
}
