package org.caregrid.report.map;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import org.caregrid.plan.RecordRef;

/** A marker where one view draws it, in pixels. */
public record Spot(Marker marker, double x, double y, double radius) {
    public RecordRef subject() {
        return marker.subject();
    }

    Shape shape() {
        return marker.symbol().at(x, y, radius);
    }

    public Spot shifted(double right, double down) {
        return new Spot(marker, x + right, y + down, radius);
    }

    Rectangle2D box(double margin) {
        double reach = radius + margin;
        return new Rectangle2D.Double(x - reach, y - reach, 2 * reach, 2 * reach);
    }
}
