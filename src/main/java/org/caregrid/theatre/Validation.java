package org.caregrid.theatre;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.caregrid.plan.Finding;
import org.caregrid.plan.Findings;
import org.caregrid.plan.Findings.About;
import org.caregrid.plan.Findings.Known;
import org.caregrid.plan.RecordRef;

/** Finds what is wrong between the records of a scenario; single values are checked as they are read. */
final class Validation {
    private final TheatreScenario scenario;
    private final Findings findings = new Findings();
    private final Known sections;

    private Validation(TheatreScenario scenario) {
        this.scenario = scenario;
        sections = Known.of("section", scenario.sections().stream().map(Section::id));
    }

    static List<Finding> of(TheatreScenario scenario) {
        return new Validation(scenario).findings();
    }

    private List<Finding> findings() {
        checkIds();
        checkPresence();
        checkSections();
        checkFloors();
        scenario.spaces().forEach(this::checkSpace);
        checkFlows();
        checkCloseness();
        if (findings.noErrors()) {
            Fit.shortfalls(scenario)
                    .forEach(shortfall -> findings.add(Finding.warning(shortfall.subject(), shortfall.message())));
        }
        return findings.list();
    }

    private void checkIds() {
        findings.requireDistinct(flowEnds());
        findings.requireDistinct(scenario.sections().stream().map(Section::ref));
        findings.requireDistinct(scenario.obstacles().stream().map(Obstacle::ref));
        findings.requireDistinct(scenario.travellers().stream().map(Traveller::ref));
    }

    private Stream<RecordRef> flowEnds() {
        return Stream.concat(
                scenario.spaces().stream().map(Space::ref),
                scenario.entrances().stream().map(Entrance::ref));
    }

    private void checkPresence() {
        if (scenario.sections().isEmpty()) {
            findings.error(RecordRef.SCENARIO, "There is no section. Draw one for the rooms to stand in.");
        }
        if (scenario.rooms().isEmpty()) {
            findings.error(
                    RecordRef.SCENARIO,
                    "There are no rooms yet. Draw some, pick them from the palette or import a table.");
        } else if (scenario.flows().isEmpty() && scenario.closeness().isEmpty()) {
            findings.warning(
                    RecordRef.SCENARIO,
                    "There are no flows or closeness ratings, so every layout is as good as any other. Add some.");
        }
        if (scenario.corridors().isEmpty() && scenario.rooms().stream().anyMatch(Space::needsDoor)) {
            findings.error(
                    RecordRef.SCENARIO,
                    "Rooms must have a door on a corridor, but there is no corridor. Draw one, or turn the doors off.");
        }
    }

    private void checkSections() {
        for (int index = 0; index < scenario.sections().size(); index++) {
            Section section = scenario.sections().get(index);
            scenario.sections().subList(0, index).stream()
                    .filter(other ->
                            other.floor() == section.floor() && other.box().overlaps(section.box()))
                    .findFirst()
                    .ifPresent(other -> findings.warning(
                            section.ref(),
                            "The sections %s and %s overlap. Move one, or put it on another floor.",
                            other.name(),
                            section.name()));
        }
    }

    private void checkFloors() {
        List<Integer> floors = scenario.floors();
        if (floors.size() > 1 && scenario.lifts().isEmpty()) {
            findings.error(
                    RecordRef.SCENARIO,
                    "The sections are on %s floors, but there is no lift. Place one.",
                    floors.size());
        }
        scenario.lifts().stream()
                .skip(1)
                .forEach(lift -> findings.error(
                        lift.ref(), "%s is a second lift, and a scenario has only one. Delete it.", lift.name()));
        for (int floor : floors) {
            if (scenario.viaCorridor() && scenario.spine(floor).isEmpty()) {
                findings.error(
                        RecordRef.SCENARIO,
                        "Trips go by the corridor, but floor %s has none. Draw one, or set the distance to rectilinear.",
                        floor);
            }
        }
        String noSuchFloor = "%s is on floor %s, which has no section. Change its floor.";
        for (Entrance entrance : scenario.entrances()) {
            if (!floors.contains(entrance.spot().floor())) {
                findings.error(
                        entrance.ref(),
                        noSuchFloor,
                        entrance.name(),
                        entrance.spot().floor());
            }
        }
        for (Obstacle obstacle : scenario.obstacles()) {
            if (!floors.contains(obstacle.floor())) {
                findings.warning(obstacle.ref(), noSuchFloor, obstacle.name(), obstacle.floor());
            }
        }
    }

    private void checkSpace(Space space) {
        About about = findings.about(space.ref(), space.corridor() ? "Corridor" : "Room", space.name());
        about.requireKnown(
                sections,
                Stream.concat(
                                space.sections().stream(),
                                Stream.ofNullable(space.lock()).map(Placement::section))
                        .distinct()
                        .toList());
        if (!space.corridor()) {
            return;
        }
        if (scenario.viaCorridor() && scenario.corridors().size() == 1 && space.length() > space.width()) {
            about.warning(
                    "runs along x, but trips by the corridor are measured along y. Draw it along y, or set the distance to rectilinear.");
        }
        if (scenario.sectionsFor(space).stream().map(Section::floor).distinct().count() > 1) {
            about.error("may be on more than one floor. Give a corridor the sections of one floor only.");
        }
    }

    private void checkFlows() {
        Known ends = Known.of("room or entrance", flowEnds().map(RecordRef::id));
        Known travellers =
                Known.of("kind of traveller", scenario.travellers().stream().map(Traveller::id));
        for (int index = 0; index < scenario.flows().size(); index++) {
            Flow flow = scenario.flows().get(index);
            About about = findings.aboutRow(Flow.TABLE, index, "Flow");
            if (about.requireKnown(ends, flow.from()) && flow.from().equals(flow.to())) {
                about.warning("starts and ends at \"%s\". Change one end.", flow.from());
            }
            about.requireKnown(ends, flow.to());
            about.requireKnown(travellers, flow.traveller());
        }
    }

    private void checkCloseness() {
        Known rooms = Known.of("room", scenario.spaces().stream().map(Space::id));
        Set<Set<String>> rated = new HashSet<>();
        for (int index = 0; index < scenario.closeness().size(); index++) {
            Closeness wish = scenario.closeness().get(index);
            About about = findings.aboutRow(Closeness.TABLE, index, "Closeness rating");
            about.requireKnown(rooms, wish.one());
            about.requireKnown(rooms, wish.other());
            if (wish.one().isEmpty() || wish.other().isEmpty()) {
                continue;
            }
            if (wish.one().equals(wish.other())) {
                about.error("pairs \"%s\" with itself. Name two different rooms.", wish.one());
            } else if (!rated.add(Set.of(wish.one(), wish.other()))) {
                about.error("rates \"%s\" and \"%s\" a second time. Keep one rating.", wish.one(), wish.other());
            }
        }
    }
}
