package org.caregrid.report.map;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** The shapes of markers, each about as large to the eye as a circle of the same radius. */
public enum Symbol {
    CIRCLE,
    TRIANGLE,
    SQUARE,
    DIAMOND,
    CROSS,
    STAR,
    HEXAGON,
    WEDGE,
    HOUSE;

    private static final double[] CROSS_CORNERS = {
        -1, -2.5, 1, -2.5, 1, -1, 2.5, -1, 2.5, 1, 1, 1, 1, 2.5, -1, 2.5, -1, 1, -2.5, 1, -2.5, -1, -1, -1
    };

    public Shape at(double x, double y, double radius) {
        return switch (this) {
            case CIRCLE -> new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
            case TRIANGLE -> polygon(x, y, radius, 0, -1.2, 1.15, 0.8, -1.15, 0.8);
            case SQUARE -> polygon(x, y, radius * 0.88, -1, -1, 1, -1, 1, 1, -1, 1);
            case DIAMOND -> polygon(x, y, radius * 1.2, 0, -1, 1, 0, 0, 1, -1, 0);
            case CROSS -> polygon(x, y, radius * 0.43, CROSS_CORNERS);
            case STAR -> round(x, y, 10, radius * 1.3, radius * 0.65);
            case HEXAGON -> round(x, y, 6, radius * 1.08, radius * 1.08);
            case WEDGE -> polygon(x, y, radius, 0, 1.2, 1.15, -0.8, -1.15, -0.8);
            case HOUSE -> polygon(x, y, radius, 0, -1.15, 1, -0.25, 1, 0.9, -1, 0.9, -1, -0.25);
        };
    }

    private static Shape round(double x, double y, int corners, double evenRadius, double oddRadius) {
        double[] offsets = new double[2 * corners];
        for (int corner = 0; corner < corners; corner++) {
            double radius = corner % 2 == 0 ? evenRadius : oddRadius;
            offsets[2 * corner] = radius * Math.sin(2 * Math.PI * corner / corners);
            offsets[2 * corner + 1] = -radius * Math.cos(2 * Math.PI * corner / corners);
        }
        return polygon(x, y, 1, offsets);
    }

    /** The offsets are each corner's x and y in turn, as multiples of the size. */
    private static Shape polygon(double x, double y, double size, double... offsets) {
        Path2D path = new Path2D.Double();
        path.moveTo(x + size * offsets[0], y + size * offsets[1]);
        for (int at = 2; at < offsets.length; at += 2) {
            path.lineTo(x + size * offsets[at], y + size * offsets[at + 1]);
        }
        path.closePath();
        return path;
    }
}
