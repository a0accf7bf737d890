package org.caregrid.data.importing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caregrid.data.tables.Limits;
import org.caregrid.data.tables.Remarks;
import org.caregrid.data.tables.Sheet;
import org.caregrid.files.Field;
import org.caregrid.files.Fields;
import org.caregrid.files.Format;
import org.caregrid.files.Json;
import org.caregrid.files.References;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.files.Schema;
import org.caregrid.files.Trees;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.Finding;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.RecordRef;

/** One import of rows into a list of records, or into a list nested in them. */
final class RecordImport {
    private final Sheet sheet;
    private final Recipe recipe;
    private final Target target;
    private final Schema.Table table;
    private final ScenarioDocument original;
    private final ScenarioDocument kept;
    private final Format<?, ?> format;
    private final Schema schema;
    private final Remarks remarks = new Remarks();
    private final List<Draft> drafts = new ArrayList<>();
    private final Map<String, Draft> draftsById = new HashMap<>();
    private final List<JsonNode> rows;
    private int added;
    private int updated;

    RecordImport(Sheet sheet, Recipe recipe, Schema.Table table, ScenarioDocument document, Format<?, ?> format) {
        this.sheet = sheet;
        this.recipe = recipe;
        this.target = recipe.target();
        this.table = table;
        this.original = document;
        this.format = format;
        this.schema = format.schema(document);
        Field list = target.list();
        this.kept = !recipe.replace()
                ? document
                : document.withRows(
                        table.key(),
                        list == null
                                ? List.of()
                                : document.rows(table.key()).stream()
                                        .map(row -> Trees.with(row, list.path(), MissingNode.getInstance()))
                                        .toList());
        this.rows = new ArrayList<>(kept.rows(table.key()));
    }

    Imported run() {
        Limits.requireCount(sheet.name(), recipe.filters().isEmpty() ? sheet.rowCount() : 0, Limits.RECORDS, "row");
        checkMapping();
        Mapping mapping = recipe.mapping();
        NumberReader numbers = new NumberReader(
                sheet,
                target.slots().stream()
                        .filter(Slot::isNumeric)
                        .mapToInt(slot -> mapping.column(slot.key()))
                        .filter(column -> column >= 0),
                recipe.mark(),
                remarks);
        Placer placer = target.isPlace() ? new Placer(sheet, recipe, kept, schema, numbers, remarks) : null;
        DraftReader reader = new DraftReader(
                recipe, new ValueReader(sheet, original, target.key(), numbers, remarks), placer, remarks);
        boolean manyRowsEach =
                target.slots().stream().anyMatch(slot -> slot.list() != null && mapping.fills(slot.key()));
        recipe.forEachRow(sheet, numbers, remarks, row -> collect(reader.read(row), manyRowsEach));
        NewRecords fresh = new NewRecords(recipe, table, original, remarks);
        if (table.idPrefix().isEmpty()) {
            mergeByContent(fresh);
        } else {
            mergeById(
                    fresh,
                    target.hasIds()
                            ? Prefixes.choose(recipe, table, draftsById.keySet(), reader, kept, schema, remarks)
                            : "");
        }
        requireWithinLimit();
        List<RecordRef> gone = gone();
        ScenarioDocument merged = new References(schema).delete(original, gone).withRows(table.key(), rows);
        return Imported.of(placer == null ? merged : placer.finish(merged), summary(gone.size()), remarks);
    }

    private void checkMapping() {
        Mapping mapping = recipe.mapping();
        if (mapping.columns().isEmpty() && !sheet.hasShapes()) {
            throw new BadInputException("No column is chosen. The columns are " + Words.some(sheet.headings())
                    + "; say which of them fills which field.");
        }
        if (target.list() != null) {
            target.slots().stream()
                    .filter(slot -> slot.field().required() && !mapping.fills(slot.key()))
                    .findFirst()
                    .ifPresent(slot -> {
                        throw new BadInputException("Each row needs %s (%s). Choose a column for it."
                                .formatted(Remarks.quote(slot.label()), slot.key()));
                    });
        }
        if (sheet.hasNumericHeadings()) {
            remarks.warn(
                    "Row %d is taken for the headings, though it holds numbers. If the file has no headings, set the heading row to 0."
                            .formatted(sheet.headingRow()));
        }
        target.slots().stream()
                .filter(slot -> slot.isDemand()
                        && mapping.column(slot.key()) >= 0
                        && mapping.column(slot.key()) == mapping.column("population"))
                .forEach(slot ->
                        remarks.note(slot.label() + " is taken to be the population: one patient for each person."));
        List<String> unused = IntStream.range(0, sheet.headings().size())
                .filter(column -> !mapping.columns().containsValue(column)
                        && !sheet.sample(column).isEmpty())
                .mapToObj(sheet.headings()::get)
                .toList();
        unused.stream()
                .filter(heading -> mapping.columns().values().stream()
                        .map(sheet.headings()::get)
                        .anyMatch(heading::equalsIgnoreCase))
                .forEach(heading -> remarks.warn(
                        "There is more than one column " + Remarks.quote(heading) + ", and only one is imported."));
        if (!unused.isEmpty()) {
            remarks.note("Columns not imported: " + Words.some(unused) + ".");
        }
    }

    private void collect(Draft draft, boolean manyRowsEach) {
        Limits.requireCount(sheet.name(), drafts.size() + 1L, Limits.RECORDS, "row");
        Draft earlier = draft.id().isEmpty() ? null : draftsById.putIfAbsent(draft.id(), draft);
        if (earlier == null) {
            drafts.add(draft);
        } else if (manyRowsEach) {
            earlier.extend(draft);
        } else if (earlier.saysTheSameAs(draft)) {
            remarks.warn("repeat", draft.row(), () -> "It repeats row " + earlier.row() + ", and is imported once.");
        } else {
            throw new BadInputException("The id %s is in row %d too. Give each row its own id."
                    .formatted(Remarks.quote(draft.id()), earlier.row()));
        }
    }

    private void mergeById(NewRecords fresh, String prefix) {
        Map<String, Integer> positions = new HashMap<>();
        for (int index = 0; index < rows.size(); index++) {
            positions.put(rows.get(index).path("id").asText(), index);
        }
        IdIndex existing = new IdIndex(kept, List.of(table.key()));
        Set<String> taken = new HashSet<>(kept.ids());
        taken.addAll(kept.travelTable().ids());
        Iterator<String> freeIds = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> prefix + table.idPrefix() + number)
                .filter(id -> !taken.contains(id))
                .iterator();
        for (Draft draft : drafts) {
            String id = draft.id().isEmpty() ? freeIds.next() : prefix + draft.id();
            Integer position = positions.get(id);
            if (position != null) {
                JsonNode changed = draft.appliedTo(rows.get(position));
                if (isSound(changed, draft, faults(rows.get(position)))) {
                    rows.set(position, changed);
                    updated++;
                }
                continue;
            }
            if (draft.id().isEmpty()) {
                remarks.note(
                        "numbered",
                        0,
                        () -> "No column gives ids, so the rows are numbered from " + Remarks.quote(id) + ".");
            } else if (prefix.isEmpty()) {
                existing.find(id).records().stream()
                        .findFirst()
                        .ifPresent(like -> remarks.warn(
                                "look-alike",
                                draft.row(),
                                () -> "%s is added as new, though it may be the scenario's %s."
                                        .formatted(Remarks.quote(id), Remarks.quote(like.id()))));
            }
            fresh.create(id, draft)
                    .filter(record -> isSound(record, draft, List.of()))
                    .ifPresent(record -> {
                        rows.add(record);
                        added++;
                    });
        }
    }

    /** A record with no id, such as a flow, is known by the records that it links. */
    private void mergeByContent(NewRecords fresh) {
        Map<List<String>, Integer> firstRows = new HashMap<>();
        List<JsonNode> records = new ArrayList<>();
        for (Draft draft : drafts) {
            fresh.create("", draft)
                    .filter(record -> isSound(record, draft, List.of()))
                    .ifPresent(record -> {
                        records.add(record);
                        Integer first = firstRows.putIfAbsent(identity(record), draft.row());
                        if (first != null) {
                            remarks.warn(
                                    "same link",
                                    draft.row(),
                                    () -> "It is about the same as row " + first + ". Both are imported.");
                        }
                    });
        }
        int before = rows.size();
        rows.removeIf(row -> firstRows.containsKey(identity(row)));
        updated = Math.min(records.size(), before - rows.size());
        added = records.size() - updated;
        rows.addAll(records);
    }

    /** Whether the row brings no fault that the record did not have, such as a negative number. */
    private boolean isSound(JsonNode record, Draft draft, List<String> known) {
        Optional<String> fault = faults(record).stream()
                .filter(message -> !known.contains(message))
                .findFirst();
        fault.ifPresent(message -> remarks.badRow(draft.row(), message.replace(table.key() + " no. 1: ", "")));
        return fault.isEmpty();
    }

    /** What the problem's own reader says of these records. */
    private List<Finding> findings(List<JsonNode> records) {
        Fields root = Fields.of(Json.object().set(table.key(), Json.array().addAll(records)));
        format.read(root);
        return root.findings();
    }

    private List<String> faults(JsonNode record) {
        return findings(List.of(record)).stream()
                .filter(finding -> finding.blocks() && finding.subject().table().equals(table.key()))
                .map(Finding::message)
                .toList();
    }

    private void requireWithinLimit() {
        BadInputException.throwIfBlocked(
                "After this import",
                findings(rows).stream()
                        .filter(finding -> finding.severity() == Finding.Severity.MALFORMED)
                        .toList());
    }

    private List<String> identity(JsonNode record) {
        return table.fields().stream()
                .filter(field -> field.required() && !field.refersTo().isEmpty())
                .map(field -> Trees.at(record, field.path()))
                .flatMap(value -> value.isArray()
                        ? value.valueStream().map(JsonNode::asText).sorted()
                        : Stream.of(value.asText()))
                .toList();
    }

    private List<RecordRef> gone() {
        Set<String> ids = rows.stream().map(row -> row.path("id").asText()).collect(Collectors.toSet());
        List<RecordRef> gone = original.rows(table.key()).stream()
                .filter(row -> row.has("id") && !ids.contains(row.path("id").asText()))
                .map(row -> new RecordRef(table.key(), row.path("id").asText()))
                .toList();
        if (!gone.isEmpty()) {
            remarks.warn("Removed, with every mention of them: "
                    + Words.some(gone.stream().map(RecordRef::id).toList()) + ".");
        }
        return gone;
    }

    private String summary(int removed) {
        if (target.list() != null) {
            return target.title() + " set for " + Words.count(updated, table.singular());
        }
        String first = added > 0 || updated == 0
                ? Words.count(added, table.singular()) + " added"
                : Words.count(updated, table.singular()) + " updated";
        return first
                + (added > 0 && updated > 0 ? ", " + Numbers.format(updated) + " updated" : "")
                + (removed > 0 ? ", " + Numbers.format(removed) + " removed" : "");
    }
}
