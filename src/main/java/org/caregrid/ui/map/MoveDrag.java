package org.caregrid.ui.map;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javafx.geometry.Point2D;
import org.caregrid.files.Trees;
import org.caregrid.geo.Position;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.map.MarkerPainter;
import org.caregrid.report.map.Spot;
import org.caregrid.report.map.Viewport;
import org.caregrid.ui.workspace.Workspace;

/** Moves the selected places, as one undo step when they are let go. */
final class MoveDrag implements MapTool.Drag {
    private static final int MOST_PREVIEWED = 300;

    private final Workspace<?, ?> workspace;
    private final MapSurface map;
    private final Point2D start;
    private final Map<RecordRef, Spot> moving = new LinkedHashMap<>();

    MoveDrag(Workspace<?, ?> workspace, MapSurface map, Point2D start) {
        this.workspace = workspace;
        this.map = map;
        this.start = start;
        workspace
                .selection()
                .get()
                .forEach(record -> map.spots().find(record).ifPresent(spot -> moving.put(record, spot)));
    }

    @Override
    public void moveTo(Point2D point) {
        Point2D shift = point.subtract(start);
        map.setFeedback((graphics, area) -> moving.values().stream()
                .limit(MOST_PREVIEWED)
                .map(spot -> spot.shifted(shift.getX(), shift.getY()))
                .forEach(spot -> {
                    MarkerPainter.halo(graphics, spot, map.palette());
                    MarkerPainter.paint(graphics, spot, map.palette());
                }));
    }

    @Override
    public void finish(Point2D point) {
        Point2D shift = point.subtract(start);
        Viewport view = map.view();
        workspace.edit(
                "Move " + Numbers.count(moving.size(), "place"),
                document -> document.withChanged(moving.keySet(), (record, row) -> {
                    Position from =
                            Objects.requireNonNull(moving.get(record)).marker().position();
                    return Trees.placed(row, view.dragged(from, shift.getX(), shift.getY()));
                }));
        Set<String> listed = new HashSet<>(workspace.document().travelTable().ids());
        if (moving.keySet().stream().anyMatch(record -> listed.contains(record.id()))) {
            workspace.desktop().inform("Moved. The values in the travel table have not changed with it.");
        }
    }
}
