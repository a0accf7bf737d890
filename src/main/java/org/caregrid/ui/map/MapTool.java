package org.caregrid.ui.map;

import javafx.geometry.Point2D;
import javafx.scene.Cursor;

/** What the main mouse button does on the map. Points are in the map's own pixels. */
public interface MapTool {
    /** A drag under way. */
    interface Drag {
        void moveTo(Point2D point);

        void finish(Point2D point);
    }

    /** One line on how to use it; empty if it needs none. */
    String hint();

    default Cursor cursor() {
        return Cursor.CROSSHAIR;
    }

    /** {@code extend} is true while Shift or the shortcut key is down. */
    void click(MapSurface map, Point2D point, boolean extend);

    /** Pans, unless a tool has a better use. */
    default Drag drag(MapSurface map, Point2D start, boolean extend) {
        return new PanDrag(map, start);
    }
}
