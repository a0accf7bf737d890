package org.caregrid.theatre.solve;

import static org.caregrid.theatre.solve.Berth.X;
import static org.caregrid.theatre.solve.Berth.Y;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caregrid.optimise.milp.Linear;
import org.caregrid.optimise.milp.Milp;
import org.caregrid.optimise.milp.MilpAnswer;
import org.caregrid.plan.Finding;
import org.caregrid.plan.Numbers;
import org.caregrid.theatre.Box;
import org.caregrid.theatre.Fit;
import org.caregrid.theatre.Section;
import org.caregrid.theatre.Space;

/** Says why the rooms cannot be placed, or where the search could not place them. */
final class Misfits {
    private Misfits() {}

    /** Proofs that need no search. With none, every room has a berth and every spine a course. */
    static List<Finding> evident(Building building) {
        List<Finding> found = new ArrayList<>(Fit.shortfalls(building.scenario));
        if (!found.isEmpty()) {
            return found;
        }
        for (int room = 0; room < building.rooms; room++) {
            Space space = building.spaces.get(room);
            if (building.berths.get(room).isEmpty()) {
                found.add(
                        Finding.error(
                                space.ref(),
                                space.name()
                                        + (Berth.all(building.scenario, space).isEmpty()
                                                ? " is just too big for every section that it may be in. Make it smaller, or enlarge a section."
                                                : " needs a door, but it fits only on floors with no corridor. Draw one there, or turn its door off.")));
            } else if (space.needsDoor()
                    && Math.max(space.length(), space.width()) < building.scenario.doorWidth() - Box.SLACK) {
                found.add(Finding.error(
                        space.ref(),
                        "%s has no wall as long as a door (%s). Enlarge it, or turn its door off."
                                .formatted(space.name(), metres(building.scenario.doorWidth()))));
            }
        }
        building.spines.stream().filter(spine -> spine.courses().isEmpty()).forEach(spine -> {
            List<Space> corridors =
                    spine.corridors().stream().map(building.spaces::get).toList();
            found.add(Finding.error(
                    corridors.get(0).ref(),
                    "The corridors %s, %s long in all, cannot lie end to end on one centre line inside their sections. Change their lengths, order, sections or locks."
                            .formatted(
                                    corridors.stream().map(Space::name).collect(Collectors.joining(", ")),
                                    metres(corridors.stream()
                                            .mapToDouble(Space::width)
                                            .sum()))));
        });
        return found;
    }

    /** For a scenario proved to have no plan: how much larger the sections would have to be for the rooms to fit. */
    static List<Finding> missingSpace(Building building, Milp milp) {
        Logic logic = new Logic();
        List<Section> sections = building.scenario.sections();
        double most = building.spaces.stream()
                .mapToDouble(space -> Math.max(space.length(), space.width()))
                .sum();
        List<Linear> extra = IntStream.range(0, 2 * sections.size())
                .mapToObj(side -> logic.number("extra" + side, 0, most))
                .toList();
        new LayoutRules(building, logic, new Places(building, logic, (section, axis) -> extra.get(2 * section + axis)));
        Linear total = new Linear();
        extra.forEach(side -> total.plus(1, side));
        MilpAnswer answer = milp.minimise(logic.model, total);
        List<Finding> found = new ArrayList<>();
        for (int section = 0; section < sections.size() && answer.solved(); section++) {
            double length = extra.get(2 * section + X).at(answer.values());
            double width = extra.get(2 * section + Y).at(answer.values());
            String lacking = Stream.concat(
                            length > Box.SLACK ? Stream.of(metres(length) + " more length") : Stream.empty(),
                            width > Box.SLACK ? Stream.of(metres(width) + " more width") : Stream.empty())
                    .collect(Collectors.joining(" and "));
            if (!lacking.isEmpty()) {
                found.add(Finding.error(
                        sections.get(section).ref(),
                        "%s has the area for its rooms, but no arrangement of them fits. They would fit with %s. Enlarge it, or shrink or unlock rooms."
                                .formatted(sections.get(section).name(), lacking)));
            }
        }
        if (found.isEmpty()) {
            found.add(Finding.error(
                    sections.get(0).ref(),
                    "No arrangement in %s keeps the rooms apart and gives each its door. Lengthen a corridor, unlock a room, or turn some doors off."
                            .formatted(sections.stream().map(Section::name).collect(Collectors.joining(" and ")))));
        }
        return found;
    }

    /** What is wrong with the best attempt of a search that found no plan. It proves nothing. */
    static Finding nearestMiss(Settled miss) {
        Building building = miss.at().building;
        int culprit = miss.culprits().get(0);
        Section section =
                building.scenario.sections().get(miss.at().berth[culprit].section());
        String fault = Contacts.doorMiss(miss.at(), culprit) > Box.SLACK ? "has no door on a corridor" : "does not fit";
        return Finding.warning(
                section.ref(),
                "In the closest layout found, %s %s in %s; all its misfits add up to %s."
                        .formatted(
                                building.spaces.get(culprit).name(), fault, section.name(), metres(miss.violation())));
    }

    private static String metres(double length) {
        return Numbers.format(length, "m");
    }
}
