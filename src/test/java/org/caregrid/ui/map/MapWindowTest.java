package org.caregrid.ui.map;

import javafx.geometry.Point2D;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.map.Spot;
import org.caregrid.ui.WindowTest;

/** A window test with the means to point at things on the map. */
public abstract class MapWindowTest extends WindowTest {
    protected MapSurface map() {
        return lookup("#map").query();
    }

    /** A point on the screen, from pixels of the map. */
    protected Point2D onMap(double x, double y) {
        MapSurface map = map();
        return onFx(() -> map.localToScreen(x, y));
    }

    /** Where a record's marker is on the screen, once it has one. */
    protected Point2D markerOf(RecordRef record) {
        MapSurface map = map();
        await(() -> map.spots().find(record).isPresent());
        Spot spot = onFx(() -> map.spots().find(record).orElseThrow());
        return onMap(spot.x(), spot.y());
    }
}
