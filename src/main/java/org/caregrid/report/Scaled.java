package org.caregrid.report;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;

/** Fills the same area as a painter would, with its lettering and lines larger or smaller by a factor. */
public record Scaled(Painter painter, double factor) implements Painter {
    private static final double PAPER = 0.75;

    /** For a drawing made for the screen, whose lettering would be too large beside printed text. */
    public static Painter forPaper(Painter painter) {
        return new Scaled(painter, PAPER);
    }

    @Override
    public void paint(Graphics2D graphics, Rectangle2D area) {
        AffineTransform before = graphics.getTransform();
        graphics.translate(area.getX(), area.getY());
        graphics.scale(factor, factor);
        painter.paint(graphics, new Rectangle2D.Double(0, 0, area.getWidth() / factor, area.getHeight() / factor));
        graphics.setTransform(before);
    }
}
