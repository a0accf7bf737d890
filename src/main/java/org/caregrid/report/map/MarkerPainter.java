package org.caregrid.report.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.caregrid.report.Palette;

/** Draws one marker with its badges. */
public final class MarkerPainter {
    private static final double LEAST_RIMMED = 2.5;

    private MarkerPainter() {}

    public static void paint(Graphics2D graphics, Spot spot, Palette palette) {
        Shape shape = spot.shape();
        graphics.setColor(spot.marker().fill());
        graphics.fill(shape);
        Color outline = spot.marker().outline();
        if (outline != null || spot.radius() >= LEAST_RIMMED) {
            graphics.setColor(outline == null ? palette.background() : outline);
            graphics.setStroke(pen(Math.min(outline == null ? 0.7 : 1.1, spot.radius() / 4)));
            graphics.draw(shape);
        }
        spot.marker().badges().forEach(badge -> badge(graphics, spot, badge, palette));
    }

    /** The glow behind a marked record. */
    public static void halo(Graphics2D graphics, Spot spot, Palette palette) {
        Shape disc = Symbol.CIRCLE.at(spot.x(), spot.y(), haloRadius(spot));
        graphics.setColor(Palette.faded(palette.accent(), 0.25));
        graphics.fill(disc);
        graphics.setColor(palette.accent());
        graphics.setStroke(pen(Math.min(1.8, spot.radius() / 2)));
        graphics.draw(disc);
    }

    static double haloRadius(Spot spot) {
        return spot.radius() * 1.25 + Math.min(4, spot.radius() + 1);
    }

    private static void badge(Graphics2D graphics, Spot spot, Marker.Badge badge, Palette palette) {
        double x = spot.x();
        double y = spot.y();
        double radius = spot.radius();
        switch (badge) {
            case DOT -> {
                Shape dot = Symbol.CIRCLE.at(x, y, radius * 0.32);
                graphics.setColor(palette.text());
                graphics.fill(dot);
                graphics.setColor(palette.background());
                graphics.setStroke(pen(radius / 10));
                graphics.draw(dot);
            }
            case LOCK -> lock(graphics, x + radius, y - radius * 0.7, Math.min(3, radius * 0.6), palette);
            case STRUCK -> {
                graphics.setColor(palette.danger());
                graphics.setStroke(pen(Math.min(1.6, radius / 3)));
                graphics.draw(new Line2D.Double(x - radius, y - radius, x + radius, y + radius));
                graphics.draw(new Line2D.Double(x - radius, y + radius, x + radius, y - radius));
            }
            case ALERT -> {
                graphics.setColor(palette.danger());
                graphics.setStroke(pen(Math.min(1.8, radius / 2)));
                graphics.draw(Symbol.CIRCLE.at(x, y, radius * 1.3 + 1));
            }
        }
    }

    private static void lock(Graphics2D graphics, double x, double y, double size, Palette palette) {
        graphics.setColor(palette.background());
        graphics.fill(Symbol.CIRCLE.at(x, y - size * 0.2, size * 1.6));
        graphics.setColor(palette.text());
        graphics.fill(new Rectangle2D.Double(x - size, y - size * 0.4, 2 * size, size * 1.4));
        graphics.setStroke(pen(size / 3));
        graphics.draw(new Arc2D.Double(x - size * 0.6, y - size * 1.3, size * 1.2, size * 1.8, 0, 180, Arc2D.OPEN));
    }

    static BasicStroke pen(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }
}
