package org.caregrid.ui.widgets;

import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import org.caregrid.report.Painter;
import org.jfree.fx.FXGraphics2D;

/** Shows a {@link Painter} at whatever size it is given. Requests to repaint within one frame are merged. */
public final class PaintedCanvas extends Region {
    private final Canvas canvas = new Canvas();
    private Painter painter;
    private boolean dirty = true;

    public PaintedCanvas(Painter painter) {
        this.painter = painter;
        canvas.setManaged(false);
        getChildren().add(canvas);
        setMinSize(0, 0);
    }

    public void setPainter(Painter other) {
        painter = other;
        repaint();
    }

    public void repaint() {
        dirty = true;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        if (!dirty && canvas.getWidth() == getWidth() && canvas.getHeight() == getHeight()) {
            return;
        }
        dirty = false;
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        if (getWidth() < 1 || getHeight() < 1) {
            return;
        }
        GraphicsContext context = canvas.getGraphicsContext2D();
        context.clearRect(0, 0, getWidth(), getHeight());
        context.save();
        FXGraphics2D graphics = new FXGraphics2D(context);
        try {
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            painter.paint(graphics, new Rectangle2D.Double(0, 0, getWidth(), getHeight()));
        } finally {
            // Dropping the clip also pops the state that FXGraphics2D saved for it.
            graphics.setClip(null);
            context.restore();
        }
    }
}
