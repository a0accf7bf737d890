package org.caregrid.ui.map;

import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import org.caregrid.report.map.Spot;
import org.caregrid.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** Turns the mouse and the keys into the current tool's clicks and drags, and into pans and zooms. */
final class MapInput {
    private static final double DRAG_THRESHOLD = 4;
    private static final double KEY_STEP = 60;
    private static final double SCROLL_TO_DOUBLE = 100;
    private static final double ZOOM_STEP = 1.6;

    private final Workspace<?, ?> workspace;
    private final MapSurface map;
    private final Supplier<MapTool> tool;
    private final Runnable dropTool;
    private @Nullable Point2D pressed;
    private MapTool.@Nullable Drag drag;

    MapInput(Workspace<?, ?> workspace, MapSurface map, Supplier<MapTool> tool, Runnable dropTool) {
        this.workspace = workspace;
        this.map = map;
        this.tool = tool;
        this.dropTool = dropTool;
    }

    void listen() {
        map.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            map.requestFocus();
            pressed = pointOf(event);
            drag = null;
        });
        map.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::dragged);
        map.addEventHandler(MouseEvent.MOUSE_RELEASED, this::released);
        map.addEventHandler(
                ScrollEvent.SCROLL,
                event -> zoomAt(Math.pow(2, event.getDeltaY() / SCROLL_TO_DOUBLE), event.getX(), event.getY()));
        map.addEventHandler(ZoomEvent.ZOOM, event -> zoomAt(event.getZoomFactor(), event.getX(), event.getY()));
        map.addEventHandler(KeyEvent.KEY_PRESSED, this::keyPressed);
    }

    void zoomIn() {
        zoomAt(ZOOM_STEP, map.getWidth() / 2, map.getHeight() / 2);
    }

    void zoomOut() {
        zoomAt(1 / ZOOM_STEP, map.getWidth() / 2, map.getHeight() / 2);
    }

    private void zoomAt(double factor, double x, double y) {
        if (drag == null) {
            map.moveTo(map.view().zoomed(factor, x, y));
        }
    }

    private void dragged(MouseEvent event) {
        if (drag == null && pressed != null && pressed.distance(pointOf(event)) >= DRAG_THRESHOLD) {
            map.hold();
            drag = event.isPrimaryButtonDown()
                    ? tool.get().drag(map, pressed, extend(event))
                    : new PanDrag(map, pressed);
        }
        if (drag != null) {
            drag.moveTo(pointOf(event));
        }
    }

    private void released(MouseEvent event) {
        MapTool.Drag ended = drag;
        boolean clicked = pressed != null && event.getButton() == MouseButton.PRIMARY;
        cancel();
        if (ended != null) {
            ended.finish(pointOf(event));
        } else if (clicked) {
            tool.get().click(map, pointOf(event), extend(event));
        }
    }

    private void cancel() {
        pressed = null;
        drag = null;
        map.setFeedback(null);
    }

    private void keyPressed(KeyEvent event) {
        if (event.isShortcutDown()) {
            if (event.getCode() == KeyCode.A) {
                workspace.select(map.spots().spots().stream().map(Spot::subject).toList());
                event.consume();
            }
            return;
        }
        switch (event.getCode()) {
            case DELETE, BACK_SPACE -> workspace.deleteSelection();
            case LEFT -> map.moveTo(map.view().panned(KEY_STEP, 0));
            case RIGHT -> map.moveTo(map.view().panned(-KEY_STEP, 0));
            case UP -> map.moveTo(map.view().panned(0, KEY_STEP));
            case DOWN -> map.moveTo(map.view().panned(0, -KEY_STEP));
            case PLUS, ADD, EQUALS -> zoomIn();
            case MINUS, SUBTRACT -> zoomOut();
            case ESCAPE -> {
                if (drag == null) {
                    dropTool.run();
                }
                cancel();
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private static boolean extend(MouseEvent event) {
        return event.isShiftDown() || event.isShortcutDown();
    }

    private static Point2D pointOf(MouseEvent event) {
        return new Point2D(event.getX(), event.getY());
    }
}
