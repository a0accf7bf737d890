package org.caregrid.ui.theatre.edit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.caregrid.files.Json;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.plan.RecordRef;
import org.caregrid.theatre.Box;
import org.caregrid.theatre.Lift;
import org.caregrid.theatre.Placed;
import org.caregrid.theatre.Section;
import org.caregrid.theatre.Space;
import org.caregrid.theatre.TheatreScenario;
import org.caregrid.theatre.files.TheatreFormat;

/** Adds what is drawn to a sketch, with a free id and a readable name. */
final class Additions {
    /** A sketch with its new records. */
    record Added(Sketch sketch, List<RecordRef> records) {}

    private Additions() {}

    /** The first of a name keeps it as it is; later ones are numbered. */
    static Added add(Sketch sketch, String table, String name, Box box, int floor) {
        ScenarioDocument document = sketch.document();
        Set<String> taken = document.rows(table).stream()
                .map(row -> row.path("name").asText())
                .collect(Collectors.toSet());
        String free = name;
        for (int number = 2; taken.contains(free) || (free.equals(name) && taken.contains(name + " 1")); number++) {
            free = name + " " + number;
        }
        ObjectNode row = new TheatreFormat()
                .schema(document)
                .table(table)
                .orElseThrow()
                .newRow(document)
                .put("name", free);
        RecordRef record = new RecordRef(table, row.path("id").asText());
        return new Added(sketch.with(document.withAdded(table, row)).put(record, box, floor), List.of(record));
    }

    /** A corridor lies in one section, so one that is drawn across several becomes a piece in each. */
    static Added corridor(Sketch sketch, Box box, int floor) {
        Sketch grown = sketch;
        List<RecordRef> records = new ArrayList<>();
        for (Section section : sketch.scenario().sections()) {
            if (section.floor() == floor && section.box().overlaps(box)) {
                Added piece = add(grown, Space.CORRIDORS, "Corridor", box.common(section.box()), floor);
                RecordRef record = piece.records().get(0);
                grown = piece.sketch()
                        .with(piece.sketch()
                                .document()
                                .with(record, List.of("sections"), Json.texts(List.of(section.id()))));
                records.add(record);
            }
        }
        return new Added(inJoiningOrder(grown), records);
    }

    private static Sketch inJoiningOrder(Sketch sketch) {
        if (sketch.layout().unplaced().stream().anyMatch(Space::corridor)) {
            return sketch;
        }
        List<JsonNode> rows = new ArrayList<>(sketch.document().rows(Space.CORRIDORS));
        rows.sort(Comparator.comparingDouble(row -> sketch.layout()
                .find(row.path("id").asText())
                .map(item -> item.place().y())
                .orElse(0.0)));
        return sketch.with(sketch.document().withRows(Space.CORRIDORS, rows));
    }

    /** There is one lift, so placing another moves it. */
    static Added lift(Sketch sketch, Box at, int floor) {
        return sketch.scenario()
                .lift()
                .map(lift -> new Added(sketch.put(lift.ref(), at, floor), List.of(lift.ref())))
                .orElseGet(() -> add(sketch, Lift.TABLE, "Lift", at, floor));
    }

    /** Repeats the sections and corridors of the top floor above it, and puts a lift at the far end if there is none. */
    static Added floor(Sketch sketch) {
        TheatreScenario scenario = sketch.scenario();
        int top = scenario.floors().get(scenario.floors().size() - 1);
        List<Section> below = scenario.sections().stream()
                .filter(section -> section.floor() == top)
                .toList();
        Sketch grown = sketch;
        for (Space corridor : scenario.corridors()) {
            if (corridor.sections().isEmpty()) {
                grown = grown.with(grown.document()
                        .with(
                                corridor.ref(),
                                List.of("sections"),
                                Json.texts(below.stream().map(Section::id).toList())));
            }
        }
        List<RecordRef> records = new ArrayList<>();
        for (Section section : below) {
            Added copy = add(grown, Section.TABLE, section.name(), section.box(), top + 1);
            grown = copy.sketch();
            records.addAll(copy.records());
        }
        List<Placed> spine = sketch.layout().corridors(top);
        for (Placed corridor : spine) {
            grown = corridor(grown, corridor.box(), top + 1).sketch();
        }
        if (scenario.lifts().isEmpty()) {
            Box reach = (spine.isEmpty()
                            ? below.stream().map(Section::box)
                            : spine.stream().map(Placed::box))
                    .reduce(Box::union)
                    .orElseThrow();
            grown = lift(grown, Box.at(reach.centreX(), reach.top(), 0, 0), top).sketch();
        }
        return new Added(grown, records);
    }
}
