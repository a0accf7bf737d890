package org.caregrid.theatre.report;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.caregrid.theatre.Box;
import org.caregrid.theatre.Spot;

/**
 * Turns metres on a floor into pixels or points, and back.
 *
 * @param scale pixels or points to a metre
 */
public record Viewport(Arrangement arrangement, double scale, double originX, double originY) {
    /** Centres a part of the arrangement's sheet in an area, as large as it goes. */
    public static Viewport fitting(Arrangement arrangement, Rectangle2D part, Rectangle2D area) {
        double scale = Math.min(
                Math.max(1, area.getWidth()) / part.getWidth(), Math.max(1, area.getHeight()) / part.getHeight());
        return centred(arrangement, part, area, scale);
    }

    static Viewport centred(Arrangement arrangement, Rectangle2D part, Rectangle2D area, double scale) {
        return new Viewport(
                arrangement,
                scale,
                area.getCenterX() - scale * part.getCenterX(),
                area.getCenterY() - scale * part.getCenterY());
    }

    public Viewport of(Arrangement other) {
        return new Viewport(other, scale, originX, originY);
    }

    public Viewport panned(double right, double down) {
        return new Viewport(arrangement, scale, originX + right, originY + down);
    }

    /** Keeps what is under the point where it is. */
    public Viewport zoomed(double factor, double x, double y) {
        return new Viewport(arrangement, scale * factor, x + (originX - x) * factor, y + (originY - y) * factor);
    }

    public boolean shows(int floor) {
        return arrangement.shows(floor);
    }

    public Point2D point(Spot spot) {
        Point2D sheet = arrangement.point(spot);
        return new Point2D.Double(originX + scale * sheet.getX(), originY + scale * sheet.getY());
    }

    public Rectangle2D rectangle(Box box, int floor) {
        Rectangle2D sheet = arrangement.rectangle(box, floor);
        return new Rectangle2D.Double(
                originX + scale * sheet.getX(),
                originY + scale * sheet.getY(),
                scale * sheet.getWidth(),
                scale * sheet.getHeight());
    }

    /** The spot on the nearest floor. */
    public Spot spot(double x, double y) {
        return spot(x, y, arrangement.floorAt((x - originX) / scale, (y - originY) / scale));
    }

    public Spot spot(double x, double y, int floor) {
        return arrangement.spot((x - originX) / scale, (y - originY) / scale, floor);
    }
}
