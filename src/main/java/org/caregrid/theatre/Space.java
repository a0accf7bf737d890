package org.caregrid.theatre;

import java.util.List;
import org.caregrid.plan.RecordRef;
import org.jspecify.annotations.Nullable;

/**
 * A room or a corridor: something that a plan places.
 *
 * @param length along x, unless it is turned
 * @param sections the ids of those it may be in; empty for any
 * @param needsDoor whether it must share a door's width of wall with a corridor
 * @param lock where it must stand, if the planner has fixed it
 */
public record Space(
        String id,
        String name,
        boolean corridor,
        double length,
        double width,
        List<String> sections,
        boolean rotatable,
        boolean needsDoor,
        @Nullable Placement lock) {
    public static final String ROOMS = "rooms";
    public static final String CORRIDORS = "corridors";

    public Space {
        sections = List.copyOf(sections);
    }

    public double area() {
        return length * width;
    }

    public double alongX(boolean rotated) {
        return rotated ? width : length;
    }

    public double alongY(boolean rotated) {
        return rotated ? length : width;
    }

    public Box boxAt(Placement place) {
        return Box.around(place.x(), place.y(), alongX(place.rotated()), alongY(place.rotated()));
    }

    public boolean mayBeIn(Section section) {
        return sections.isEmpty() || sections.contains(section.id());
    }

    public RecordRef ref() {
        return new RecordRef(corridor ? CORRIDORS : ROOMS, id);
    }
}
