package org.caregrid.report.map;

import java.awt.Color;
import java.util.List;
import org.caregrid.geo.Position;
import org.caregrid.plan.RecordRef;

/**
 * A flow or a route.
 *
 * @param subjects the line stands out when one of these is marked; a line that {@link #between joins} two markers
 *     lists them first and last
 * @param joined whether its ends follow those markers where they are moved aside
 */
public record MapLine(
        List<RecordRef> subjects,
        String layer,
        List<Position> path,
        Color colour,
        double width,
        boolean joined,
        boolean arrow) {

    public static MapLine along(
            List<RecordRef> subjects, String layer, List<Position> path, Color colour, double width) {
        return new MapLine(subjects, layer, path, colour, width, false, false);
    }

    /** From one marker to another. With an arrow it is bowed, so that flows both ways lie apart. */
    public static MapLine between(Marker from, Marker to, String layer, Color colour, double width) {
        return new MapLine(
                List.of(from.subject(), to.subject()),
                layer,
                List.of(from.position(), to.position()),
                colour,
                width,
                true,
                false);
    }

    /** With an arrowhead half way along. */
    public MapLine asArrow() {
        return new MapLine(subjects, layer, path, colour, width, joined, true);
    }
}
