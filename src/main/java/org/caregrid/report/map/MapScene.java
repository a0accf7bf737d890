package org.caregrid.report.map;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.caregrid.geo.Position;
import org.caregrid.geo.Roads;
import org.caregrid.report.Legend;
import org.jspecify.annotations.Nullable;

/**
 * All that a map shows, each list from the bottom up. Markers whose position is of the other kind are left out.
 *
 * @param roads the road extract whose streets lie beneath; absent for none
 * @param gridUnit what a plain grid is measured in; empty if that is not known
 */
public record MapScene(
        boolean geographic,
        @Nullable Roads roads,
        List<MapArea> areas,
        List<MapLine> lines,
        List<Marker> markers,
        Legend legend,
        String gridUnit) {
    /** The layer of the markers' labels. */
    public static final String LABELS = "Labels";

    public static final String LEGEND = "Legend";

    public MapScene {
        Predicate<Position> fits = position -> position.geographic() == geographic;
        areas = geographic ? List.copyOf(areas) : List.of();
        lines = lines.stream()
                .filter(line -> line.path().size() > 1 && line.path().stream().allMatch(fits))
                .toList();
        markers =
                markers.stream().filter(marker -> fits.test(marker.position())).toList();
    }

    public MapScene(
            boolean geographic,
            @Nullable Roads roads,
            List<MapArea> areas,
            List<MapLine> lines,
            List<Marker> markers,
            Legend legend) {
        this(geographic, roads, areas, lines, markers, legend, "");
    }

    public static MapScene empty(boolean geographic) {
        return new MapScene(geographic, null, List.of(), List.of(), List.of(), new Legend(List.of()));
    }

    public List<Position> positions() {
        return markers.stream().map(Marker::position).toList();
    }

    /** The names that can be switched off. */
    public List<String> layers() {
        return Stream.of(
                        markers.stream().map(Marker::layer),
                        lines.stream().map(MapLine::layer),
                        areas.stream().map(MapArea::layer),
                        Stream.of(LABELS, LEGEND))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    public MapScene without(Set<String> hidden) {
        if (hidden.isEmpty()) {
            return this;
        }
        return new MapScene(
                geographic,
                roads,
                areas.stream().filter(area -> !hidden.contains(area.layer())).toList(),
                lines.stream().filter(line -> !hidden.contains(line.layer())).toList(),
                markers.stream()
                        .filter(marker -> !hidden.contains(marker.layer()))
                        .map(marker -> hidden.contains(LABELS) ? marker.withLabel("") : marker)
                        .toList(),
                new Legend(legend.entries().stream()
                        .filter(entry -> !hidden.contains(LEGEND) && !hidden.contains(entry.layer()))
                        .toList()),
                gridUnit);
    }
}
