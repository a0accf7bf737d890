package org.caregrid.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;

/** Draws inside an area, on screen or on paper. One unit is a pixel or a point; y grows downwards. */
public interface Painter {
    void paint(Graphics2D graphics, Rectangle2D area);
}
