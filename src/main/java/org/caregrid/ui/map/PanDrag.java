package org.caregrid.ui.map;

import javafx.geometry.Point2D;

/** Drags the whole map. */
final class PanDrag implements MapTool.Drag {
    private final MapSurface map;
    private Point2D last;

    PanDrag(MapSurface map, Point2D start) {
        this.map = map;
        this.last = start;
    }

    @Override
    public void moveTo(Point2D point) {
        map.pan(point.getX() - last.getX(), point.getY() - last.getY());
        last = point;
    }

    @Override
    public void finish(Point2D point) {
        moveTo(point);
        map.settle();
    }
}
