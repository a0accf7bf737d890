package org.caregrid.ui.theatre;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WeakChangeListener;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import org.caregrid.report.Palette;
import org.caregrid.theatre.report.Pen;
import org.caregrid.ui.widgets.PaintedCanvas;

/**
 * A scrolling chart with a cell for each pair of rooms, and a cursor that the mouse and the arrow keys move. Only what
 * is in sight is painted, so hundreds of rooms cost no more than ten.
 */
final class PairGrid {
    /** Two rooms, by their places in the chart's list. */
    record Pair(int first, int second) {}

    /** Where a chart puts its cells and how it paints them. Positions are before scrolling. */
    interface Chart {
        /** What all of the chart covers. */
        Rectangle2D extent();

        /** How much of the left and top edges the headings keep for themselves. */
        Point2D headings();

        Rectangle2D cell(Pair pair);

        Optional<Pair> at(double x, double y);

        /** Where an arrow key leads, which may be off the chart. */
        Pair step(Pair from, int right, int down);

        boolean has(Pair pair);

        /** {@code seen} is the part of the chart that is in sight. */
        void paint(Pen pen, Rectangle2D seen, Optional<Pair> cursor);
    }

    private final Chart chart;
    private final PaintedCanvas canvas;
    private final ScrollBar across = new ScrollBar();
    private final ScrollBar down = new ScrollBar();
    private final ObjectProperty<Optional<Pair>> cursor = new SimpleObjectProperty<>(Optional.empty());
    private final BorderPane root;

    /** Held here because the theme outlives the chart, and so refers to it only weakly. */
    private final ChangeListener<Object> repaint;

    PairGrid(Chart chart, ObservableValue<Palette> palette, String id) {
        this.chart = chart;
        canvas = new PaintedCanvas((graphics, area) -> {
            Pen pen = new Pen(graphics, palette.getValue());
            pen.fill(area, pen.palette().background());
            double left = Math.rint(across.getValue());
            double top = Math.rint(down.getValue());
            graphics.translate(-left, -top);
            chart.paint(pen, new Rectangle2D.Double(left, top, area.getWidth(), area.getHeight()), cursor.get());
            graphics.translate(left, top);
        });
        canvas.setId(id);
        canvas.setFocusTraversable(true);
        down.setOrientation(Orientation.VERTICAL);
        root = new BorderPane(canvas, null, down, across, null);
        root.setMinSize(0, 0);
        repaint = (source, old, value) -> canvas.repaint();
        palette.addListener(new WeakChangeListener<>(repaint));
        Stream.of(across.valueProperty(), down.valueProperty(), cursor).forEach(state -> state.addListener(repaint));
        canvas.layoutBoundsProperty().addListener((source, old, size) -> refresh());
        canvas.setOnScroll(event -> {
            scroll(across, across.getValue() - event.getDeltaX());
            scroll(down, down.getValue() - event.getDeltaY());
        });
        canvas.setOnMousePressed(this::pressed);
        canvas.addEventHandler(KeyEvent.KEY_PRESSED, this::keyPressed);
    }

    Node node() {
        return root;
    }

    /** What has the focus and hears the keys. */
    Node surface() {
        return canvas;
    }

    ObjectProperty<Optional<Pair>> cursor() {
        return cursor;
    }

    /** Call when the chart's size or contents have changed. */
    void refresh() {
        cursor.set(cursor.get().filter(chart::has));
        fit(across, chart.extent().getWidth(), canvas.getWidth());
        fit(down, chart.extent().getHeight(), canvas.getHeight());
        canvas.repaint();
    }

    private static void fit(ScrollBar bar, double whole, double seen) {
        bar.setMax(Math.max(0, whole - seen));
        bar.setVisibleAmount(bar.getMax() * seen / whole);
        bar.setUnitIncrement(20);
        bar.setBlockIncrement(seen / 2);
        bar.setVisible(whole > seen);
        scroll(bar, bar.getValue());
    }

    private static void scroll(ScrollBar bar, double to) {
        bar.setValue(Math.max(0, Math.min(bar.getMax(), to)));
    }

    private void pressed(MouseEvent event) {
        // Left to travel on, the press would make the tab pane take the focus back.
        event.consume();
        canvas.requestFocus();
        if (event.getX() >= chart.headings().getX()
                && event.getY() >= chart.headings().getY()) {
            chart.at(event.getX() + across.getValue(), event.getY() + down.getValue())
                    .filter(chart::has)
                    .ifPresent(pair -> cursor.set(Optional.of(pair)));
        }
    }

    private void keyPressed(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key.isArrowKey()) {
            int right = key == KeyCode.RIGHT ? 1 : key == KeyCode.LEFT ? -1 : 0;
            int lower = key == KeyCode.DOWN ? 1 : key == KeyCode.UP ? -1 : 0;
            Pair next = cursor.get().map(pair -> chart.step(pair, right, lower)).orElse(new Pair(0, 1));
            if (chart.has(next)) {
                cursor.set(Optional.of(next));
                Rectangle2D cell = chart.cell(next);
                reveal(across, cell.getMinX() - chart.headings().getX(), cell.getMaxX() - canvas.getWidth());
                reveal(down, cell.getMinY() - chart.headings().getY(), cell.getMaxY() - canvas.getHeight());
            }
            event.consume();
        }
    }

    private static void reveal(ScrollBar bar, double most, double least) {
        scroll(bar, Math.min(most, Math.max(least, bar.getValue())));
    }
}
