package org.caregrid.ui.map;

import java.awt.BasicStroke;
import java.awt.geom.Rectangle2D;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Palette;
import org.caregrid.ui.workspace.Workspace;

/** Selects all that lies in a box, besides the records that are {@code kept}. */
record BoxDrag(Workspace<?, ?> workspace, MapSurface map, Point2D start, Set<RecordRef> kept) implements MapTool.Drag {
    @Override
    public void moveTo(Point2D point) {
        Rectangle2D box = boxTo(point);
        map.setFeedback((graphics, area) -> {
            graphics.setColor(Palette.faded(map.palette().accent(), 0.12));
            graphics.fill(box);
            graphics.setColor(map.palette().accent());
            graphics.setStroke(new BasicStroke(1));
            graphics.draw(box);
        });
    }

    @Override
    public void finish(Point2D point) {
        workspace.select(Stream.concat(kept.stream(), map.spots().within(boxTo(point)).stream())
                .toList());
    }

    private Rectangle2D boxTo(Point2D point) {
        Rectangle2D box = new Rectangle2D.Double(start.getX(), start.getY(), 0, 0);
        box.add(point.getX(), point.getY());
        return box;
    }
}
