package org.caregrid.theatre.solve.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.caregrid.theatre.Box;

/**
 * The corridors of one floor, which move as one piece.
 *
 * @param corridors their items, in the order in which they join
 * @param courses each way to lay them, as one berth for each; the ranges of a course differ only by a shift along y
 * @param exhaustive false if there were too many courses to list them all, so that nothing can be proved from them
 */
public record Spine(List<Integer> corridors, List<List<Berth>> courses, boolean exhaustive) {
    public static final String TOO_MANY_COURSES =
            "The corridors can be laid through the sections in too many ways to try them all. Name the section of each corridor.";

    /** Only sections that overlap each other can give this many. */
    private static final int MOST_COURSES = 2000;

    /** Finds every course, running up or down, through the berths that each corridor has by itself. */
    static Spine of(List<Integer> corridors, List<List<Berth>> berths) {
        List<List<Berth>> courses = new ArrayList<>();
        boolean exhaustive = true;
        for (int direction : corridors.size() > 1 ? List.of(1, -1) : List.of(1)) {
            List<List<Berth>> begun =
                    berths.get(corridors.get(0)).stream().map(List::of).toList();
            for (int corridor : corridors.subList(1, corridors.size())) {
                begun = begun.stream()
                        .flatMap(course -> berths.get(corridor).stream()
                                .flatMap(next -> extended(course, next, direction).stream()))
                        .limit(MOST_COURSES)
                        .toList();
                exhaustive &= begun.size() < MOST_COURSES;
            }
            courses.addAll(begun);
        }
        return new Spine(corridors, courses, exhaustive);
    }

    private static Optional<List<Berth>> extended(List<Berth> course, Berth next, int direction) {
        Berth last = course.get(course.size() - 1);
        Box reached = last.range().moved(0, direction * (last.halfY() + next.halfY()));
        return next.within(next.range().common(reached)).map(joined -> {
            List<Berth> longer = new ArrayList<>();
            for (Berth berth : course) {
                Box range = joined.range().moved(0, berth.least(Berth.Y) - reached.bottom());
                longer.add(new Berth(berth.section(), berth.floor(), false, berth.halfX(), berth.halfY(), range));
            }
            longer.add(joined);
            return longer;
        });
    }

    public int first() {
        return corridors.get(0);
    }
}
