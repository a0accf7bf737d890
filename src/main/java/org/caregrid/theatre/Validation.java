package org.caregrid.theatre;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caregrid.plan.Finding;
import org.caregrid.plan.RecordRef;
import org.caregrid.plan.Twins;

/** Finds what is wrong between the records of a scenario; single values are checked as they are read. */
final class Validation {
    private static final int MOST_FINDINGS = 500;

    private final TheatreScenario scenario;
    private final List<Finding> findings = new ArrayList<>();

    private Validation(TheatreScenario scenario) {
        this.scenario = scenario;
    }

    static List<Finding> of(TheatreScenario scenario) {
        Validation validation = new Validation(scenario);
        validation.checkIds();
        validation.checkBuilding();
        validation.checkFloors();
        scenario.spaces().forEach(validation::checkSpace);
        validation.checkFlows();
        validation.checkCloseness();
        if (validation.findings.stream().noneMatch(Finding::blocks)) {
            Fit.shortfalls(scenario).forEach(shortfall -> validation.warn(shortfall.subject(), shortfall.message()));
        }
        return validation.findings;
    }

    private void checkIds() {
        checkUnique(Stream.of(
                        scenario.spaces().stream().map(Space::ref),
                        scenario.entrances().stream().map(Entrance::ref))
                .flatMap(refs -> refs));
        checkUnique(scenario.sections().stream().map(Section::ref));
        checkUnique(scenario.obstacles().stream().map(Obstacle::ref));
        checkUnique(scenario.travellers().stream().map(Traveller::ref));
    }

    private void checkUnique(Stream<RecordRef> records) {
        Twins.among(records).forEach(twin -> error(twin.subject(), twin.message()));
    }

    private void checkBuilding() {
        if (scenario.sections().isEmpty()) {
            error(RecordRef.SCENARIO, "There is no section. Draw one for the rooms to stand in.");
        }
        if (scenario.rooms().isEmpty()) {
            error(
                    RecordRef.SCENARIO,
                    "There are no rooms yet. Draw some, pick them from the palette or import a table.");
        } else if (scenario.flows().isEmpty() && scenario.closeness().isEmpty()) {
            warn(
                    RecordRef.SCENARIO,
                    "There are no flows or closeness ratings, so every layout is as good as any other. Add some.");
        }
        if (scenario.corridors().isEmpty() && scenario.rooms().stream().anyMatch(Space::needsDoor)) {
            error(
                    RecordRef.SCENARIO,
                    "Rooms must have a door on a corridor, but there is no corridor. Draw one, or turn the doors off.");
        }
        List<Section> sections = scenario.sections();
        for (int index = 0; index < sections.size(); index++) {
            Section section = sections.get(index);
            sections.subList(0, index).stream()
                    .filter(other ->
                            other.floor() == section.floor() && other.box().overlaps(section.box()))
                    .findFirst()
                    .ifPresent(other -> warn(
                            section.ref(),
                            "The sections %s and %s overlap. Move one, or put it on another floor."
                                    .formatted(other.name(), section.name())));
        }
    }

    private void checkFloors() {
        List<Integer> floors = scenario.floors();
        if (floors.size() > 1 && scenario.lifts().isEmpty()) {
            error(
                    RecordRef.SCENARIO,
                    "The sections are on " + floors.size() + " floors, but there is no lift. Place one.");
        }
        scenario.lifts().stream()
                .skip(1)
                .forEach(lift ->
                        error(lift.ref(), lift.name() + " is a second lift, and a scenario has only one. Delete it."));
        for (int floor : floors) {
            if (scenario.viaCorridor() && scenario.spine(floor).isEmpty()) {
                error(
                        RecordRef.SCENARIO,
                        "Trips go by the corridor, but floor " + floor
                                + " has none. Draw one, or set the distance to rectilinear.");
            }
        }
        for (Entrance entrance : scenario.entrances()) {
            if (!floors.contains(entrance.spot().floor())) {
                error(
                        entrance.ref(),
                        noSuchFloor(entrance.name(), entrance.spot().floor()));
            }
        }
        for (Obstacle obstacle : scenario.obstacles()) {
            if (!floors.contains(obstacle.floor())) {
                warn(obstacle.ref(), noSuchFloor(obstacle.name(), obstacle.floor()));
            }
        }
    }

    private static String noSuchFloor(String name, int floor) {
        return name + " is on floor " + floor + ", which has no section. Change its floor.";
    }

    private void checkSpace(Space space) {
        if (space.corridor()
                && scenario.viaCorridor()
                && scenario.corridors().size() == 1
                && space.length() > space.width()) {
            warn(
                    space.ref(),
                    space.name()
                            + " runs along x, but trips by the corridor are measured along y. Draw it along y, or set the distance to rectilinear.");
        }
        Stream.concat(space.sections().stream(), Stream.ofNullable(space.lock()).map(Placement::section))
                .distinct()
                .filter(id -> scenario.section(id).isEmpty())
                .forEach(id -> error(
                        space.ref(),
                        "%s names the section \"%s\", which does not exist. Pick another."
                                .formatted(space.name(), id)));
        if (space.corridor()
                && scenario.sectionsFor(space).stream()
                                .map(Section::floor)
                                .distinct()
                                .count()
                        > 1) {
            error(
                    space.ref(),
                    space.name() + " may be on more than one floor. Give a corridor the sections of one floor only.");
        }
    }

    private void checkFlows() {
        Set<String> ends = Stream.concat(
                        scenario.spaces().stream().map(Space::id),
                        scenario.entrances().stream().map(Entrance::id))
                .collect(Collectors.toSet());
        Set<String> travellers =
                scenario.travellers().stream().map(Traveller::id).collect(Collectors.toSet());
        for (int index = 0; index < scenario.flows().size(); index++) {
            Flow flow = scenario.flows().get(index);
            RecordRef row = RecordRef.row(Flow.TABLE, index);
            checkKnown(row, flow.from(), ends, "room or entrance");
            checkKnown(row, flow.to(), ends, "room or entrance");
            checkKnown(row, flow.traveller(), travellers, "kind of traveller");
            if (!flow.from().isEmpty() && flow.from().equals(flow.to())) {
                warn(row, label(row) + "it starts and ends at \"" + flow.from() + "\". Change one end.");
            }
        }
    }

    private void checkCloseness() {
        Set<String> rooms = scenario.spaces().stream().map(Space::id).collect(Collectors.toSet());
        Set<Set<String>> rated = new HashSet<>();
        for (int index = 0; index < scenario.closeness().size(); index++) {
            Closeness wish = scenario.closeness().get(index);
            RecordRef row = RecordRef.row(Closeness.TABLE, index);
            checkKnown(row, wish.one(), rooms, "room");
            checkKnown(row, wish.other(), rooms, "room");
            if (wish.one().isEmpty() || wish.other().isEmpty()) {
                continue;
            }
            if (wish.one().equals(wish.other())) {
                error(row, label(row) + "\"" + wish.one() + "\" is paired with itself. Name two different rooms.");
            } else if (!rated.add(Set.of(wish.one(), wish.other()))) {
                error(
                        row,
                        label(row)
                                + "\"%s\" and \"%s\" are rated twice. Keep one rating."
                                        .formatted(wish.one(), wish.other()));
            }
        }
    }

    /** An id that is left out has been reported on reading. */
    private void checkKnown(RecordRef row, String id, Set<String> known, String what) {
        if (!id.isEmpty() && !known.contains(id)) {
            error(row, label(row) + "there is no %s \"%s\". Pick one that exists, or add it.".formatted(what, id));
        }
    }

    private static String label(RecordRef row) {
        return row.table() + " no. " + row.id() + ": ";
    }

    private void error(RecordRef subject, String message) {
        if (findings.size() < 2 * MOST_FINDINGS) {
            findings.add(Finding.error(subject, message));
        }
    }

    /** Warnings stop early, so that they never crowd out an error. */
    private void warn(RecordRef subject, String message) {
        if (findings.size() < MOST_FINDINGS) {
            findings.add(Finding.warning(subject, message));
        }
    }
}
