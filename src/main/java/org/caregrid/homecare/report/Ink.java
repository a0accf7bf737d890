package org.caregrid.homecare.report;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.caregrid.report.Painter;
import org.caregrid.report.map.MapText;

/** The few drawing steps that the chart is made of. */
final class Ink {

    static final Font TEXT = MapText.PLAIN;
    static final Font NAME = TEXT.deriveFont(11f);

    /** Lettering that suits a screen is too large on paper. */
    private static final double PRINT_SCALE = 0.7;

    private Ink() {}

    static Painter printed(Painter painter) {
        return (graphics, area) -> {
            AffineTransform before = graphics.getTransform();
            graphics.translate(area.getX(), area.getY());
            graphics.scale(PRINT_SCALE, PRINT_SCALE);
            painter.paint(
                    graphics,
                    new Rectangle2D.Double(0, 0, area.getWidth() / PRINT_SCALE, area.getHeight() / PRINT_SCALE));
            graphics.setTransform(before);
        };
    }

    static void write(Graphics2D graphics, String text, Font font, Color colour, double x, double baseline) {
        graphics.setFont(font);
        graphics.setColor(colour);
        graphics.drawString(text, (float) x, (float) baseline);
    }

    static void fill(Graphics2D graphics, Color colour, double x, double y, double width, double height) {
        graphics.setColor(colour);
        graphics.fill(new Rectangle2D.Double(x, y, width, height));
    }
}
