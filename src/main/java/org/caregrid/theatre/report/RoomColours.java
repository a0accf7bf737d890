package org.caregrid.theatre.report;

import java.awt.Color;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.caregrid.theatre.Space;
import org.caregrid.theatre.TheatreScenario;

/** Gives rooms of one kind, told by names that differ only in their numbers, one pale colour. */
final class RoomColours {
    private static final Pattern NUMBERING = Pattern.compile("[\\p{N}\\s_-]+");
    private static final int[] SERIES = {4, 2, 3, 6, 0};
    private static final Color ONE_OF_A_KIND = new Color(0xb59a6a);

    private final Map<String, Color> kinds = new HashMap<>();
    private final Pen pen;
    private final double strength;

    RoomColours(TheatreScenario scenario, Pen pen, double strength) {
        this.pen = pen;
        this.strength = strength;
        Map<String, List<Space>> byKind = scenario.rooms().stream().collect(Collectors.groupingBy(RoomColours::kind));
        byKind.entrySet().stream()
                .filter(kind -> kind.getValue().size() > 1)
                .sorted(Comparator.comparingDouble((Map.Entry<String, List<Space>> kind) -> -kind.getValue().stream()
                                .mapToDouble(Space::area)
                                .sum())
                        .thenComparing(Map.Entry::getKey))
                .forEachOrdered(kind ->
                        kinds.put(kind.getKey(), pen.palette().series(SERIES[kinds.size() % SERIES.length])));
    }

    private static String kind(Space room) {
        return NUMBERING.matcher(room.name()).replaceAll("");
    }

    Color of(Space space) {
        return space.corridor()
                ? pen.palette().background()
                : pen.tint(kinds.getOrDefault(kind(space), ONE_OF_A_KIND), strength);
    }
}
