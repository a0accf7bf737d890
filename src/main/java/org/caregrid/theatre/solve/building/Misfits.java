package org.caregrid.theatre.solve.building;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.Finding;
import org.caregrid.theatre.Box;
import org.caregrid.theatre.Fit;
import org.caregrid.theatre.Metres;
import org.caregrid.theatre.Space;

/** Says why the rooms cannot be placed, where that is plain without a search. */
public final class Misfits {
    private Misfits() {}

    /** Proofs that need no search. With none, every room has a berth and every spine a course. */
    public static List<Finding> evident(Building building) {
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
                                .formatted(space.name(), Metres.of(building.scenario.doorWidth()))));
            }
        }
        building.spines.stream().filter(spine -> spine.courses().isEmpty()).forEach(spine -> {
            if (!spine.exhaustive()) {
                throw new BadInputException(Spine.TOO_MANY_COURSES);
            }
            List<Space> corridors =
                    spine.corridors().stream().map(building.spaces::get).toList();
            found.add(Finding.error(
                    corridors.get(0).ref(),
                    "The corridors %s, %s long in all, cannot lie end to end on one centre line inside their sections. Change their lengths, order, sections or locks."
                            .formatted(
                                    corridors.stream().map(Space::name).collect(Collectors.joining(", ")),
                                    Metres.of(corridors.stream()
                                            .mapToDouble(Space::width)
                                            .sum()))));
        });
        return found;
    }
}
