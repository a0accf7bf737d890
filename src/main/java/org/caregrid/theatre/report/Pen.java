package org.caregrid.theatre.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.caregrid.report.Lettering;
import org.caregrid.report.Palette;

/** Lines, fills and text in one call each. Text is placed by the middle of its line. */
public record Pen(Graphics2D graphics, Palette palette) {

    /** The weight of a line that is no wall: a frame, a door or a dimension. */
    static final double FINE = 0.6;

    private static final float[] DASHES = {4, 3};

    /** An opaque mix of a colour with the background. */
    public Color tint(Color colour, double share) {
        Color base = palette.background();
        return new Color(
                mix(base.getRed(), colour.getRed(), share),
                mix(base.getGreen(), colour.getGreen(), share),
                mix(base.getBlue(), colour.getBlue(), share));
    }

    private static int mix(int base, int other, double share) {
        return (int) Math.round(base + (other - base) * share);
    }

    public void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    public void draw(Shape shape, Color colour, double weight) {
        stroke(shape, colour, new BasicStroke((float) weight, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER));
    }

    public void dashed(Shape shape, Color colour, double weight) {
        stroke(
                shape,
                colour,
                new BasicStroke((float) weight, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 10, DASHES, 0));
    }

    private void stroke(Shape shape, Color colour, BasicStroke stroke) {
        graphics.setColor(colour);
        graphics.setStroke(stroke);
        graphics.draw(shape);
    }

    public void line(double x1, double y1, double x2, double y2, Color colour, double weight) {
        draw(new Line2D.Double(x1, y1, x2, y2), colour, weight);
    }

    /** A rectangle with both its diagonals. */
    public void crossed(Rectangle2D box, Color colour, double weight) {
        draw(box, colour, weight);
        line(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY(), colour, weight / 2);
        line(box.getMinX(), box.getMaxY(), box.getMaxX(), box.getMinY(), colour, weight / 2);
    }

    public static Shape disc(Point2D centre, double radius) {
        return new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
    }

    public static Rectangle2D around(double x, double y, double width, double height) {
        return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }

    public void text(String text, double left, double y, Font font, Color colour) {
        Lettering.write(graphics, text, font, colour, left, y + 0.36 * font.getSize());
    }

    public void centred(String text, double x, double y, Font font, Color colour) {
        text(text, x - Lettering.width(text, font) / 2, y, font, colour);
    }

    public void endingAt(String text, double right, double y, Font font, Color colour) {
        text(text, right - Lettering.width(text, font), y, font, colour);
    }

    /** Runs the drawing turned about a point, so that its text reads upwards; or as it is. */
    public void upwards(boolean turned, double x, double y, Runnable drawing) {
        if (!turned) {
            drawing.run();
            return;
        }
        AffineTransform before = graphics.getTransform();
        graphics.rotate(-Math.PI / 2, x, y);
        drawing.run();
        graphics.setTransform(before);
    }
}
