package org.caregrid.ui.homecare;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.homecare.Pin;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.Visit;
import org.caregrid.homecare.files.HomeCareFormat;

/** Changes a day's list of pins. */
final class Pins {
    private Pins() {}

    static List<Pin> without(List<Pin> pins, Predicate<Visit> freed) {
        return pins.stream().filter(pin -> !freed.test(pin.visit())).toList();
    }

    /** Holds the chosen visits of a schedule where they are, for every member of their teams. */
    static List<Pin> with(List<Pin> pins, Schedule schedule, Predicate<Visit> held) {
        Map<Visit, Visit> chosen = new HashMap<>();
        List<Pin> added = schedule.routes().stream()
                .flatMap(route -> route.visits().stream()
                        .filter(held)
                        .map(visit -> new Pin(route.caregiver(), chosen.computeIfAbsent(visit.at(0), fresh -> visit))))
                .distinct()
                .toList();
        return Stream.concat(without(pins, visit -> chosen.containsKey(visit.at(0))).stream(), added.stream())
                .toList();
    }

    /** Writes the new pins; the rows of those that stay are kept as they are. */
    static ScenarioDocument write(ScenarioDocument document, List<Pin> before, List<Pin> after) {
        if (before.equals(after)) {
            return document;
        }
        List<JsonNode> rows = document.rows("pins");
        Map<Pin, JsonNode> kept = new HashMap<>();
        if (rows.size() == before.size()) {
            IntStream.range(0, rows.size()).forEach(index -> kept.put(before.get(index), rows.get(index)));
        }
        return after.isEmpty()
                ? document.with("pins", MissingNode.getInstance())
                : document.withRows(
                        "pins",
                        after.stream()
                                .map(pin -> kept.computeIfAbsent(pin, HomeCareFormat::write))
                                .toList());
    }
}
