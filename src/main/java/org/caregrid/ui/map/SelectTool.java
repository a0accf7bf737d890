package org.caregrid.ui.map;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.map.Spot;
import org.caregrid.ui.workspace.Workspace;

/** Click to select; drag a place to move it, or the map to pan. With {@code boxes}, or Shift, a drag selects a box. */
public record SelectTool(Workspace<?, ?> workspace, boolean boxes) implements MapTool {
    /** A smaller marker must be selected before it moves, or a crowded map could not be panned. */
    private static final double LEAST_GRIP = 4;

    @Override
    public String hint() {
        return boxes ? "Drag a box round the places to select." : "";
    }

    @Override
    public Cursor cursor() {
        return boxes ? Cursor.CROSSHAIR : Cursor.DEFAULT;
    }

    @Override
    public void click(MapSurface map, Point2D point, boolean extend) {
        Set<RecordRef> chosen = new LinkedHashSet<>(kept(extend));
        map.spotAt(point).map(Spot::subject).ifPresent(record -> {
            if (!chosen.remove(record)) {
                chosen.add(record);
            }
        });
        workspace.select(chosen);
    }

    @Override
    public Drag drag(MapSurface map, Point2D start, boolean extend) {
        if (boxes || extend) {
            return new BoxDrag(workspace, map, start, kept(extend));
        }
        if (map.spots()
                .at(start.getX(), start.getY(), workspace.selection().get()::contains)
                .isEmpty()) {
            Optional<Spot> gripped = map.spotAt(start).filter(spot -> spot.radius() >= LEAST_GRIP);
            if (gripped.isEmpty()) {
                return new PanDrag(map, start);
            }
            workspace.select(List.of(gripped.get().subject()));
        }
        return new MoveDrag(workspace, map, start);
    }

    private Set<RecordRef> kept(boolean extend) {
        return extend ? workspace.selection().get() : Set.of();
    }
}
