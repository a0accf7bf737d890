package org.caregrid.ui.homecare;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.caregrid.homecare.report.GanttFrame;
import org.caregrid.homecare.report.Sign;
import org.caregrid.ui.widgets.PaintedCanvas;
import org.jspecify.annotations.Nullable;

/** Selects, drags, pans and zooms the chart with the mouse. */
final class GanttMouse {
    private static final double WHEEL_ZOOM = 1.006;
    /** A drag this near the edge, in pixels, scrolls. */
    private static final double EDGE = 8;

    private final DayEditor editor;
    private final GanttSurface surface;
    private final ContextMenu menu = new ContextMenu();
    private final javafx.animation.Timeline edgeScroll = new javafx.animation.Timeline();
    private Point2D pointer = Point2D.ZERO;
    private @Nullable VisitDrag drag;
    private boolean panning;

    GanttMouse(DayEditor editor, GanttSurface surface) {
        this.editor = editor;
        this.surface = surface;
    }

    void listen() {
        PaintedCanvas canvas = surface.canvas;
        canvas.setOnMousePressed(this::press);
        canvas.setOnMouseDragged(this::drag);
        canvas.setOnMouseReleased(this::release);
        canvas.setOnMouseMoved(this::hover);
        canvas.setOnMouseExited(event -> {
            if (drag == null) {
                surface.card.say("", false);
            }
        });
        canvas.setOnScroll(this::wheel);
        canvas.setOnZoom(event -> zoom(event.getZoomFactor(), event.getX()));
        canvas.setOnContextMenuRequested(this::showMenu);
        canvas.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (drag != null) {
                event.consume();
                if (event.getCode() == KeyCode.ESCAPE) {
                    endDrag(VisitDrag::cancel);
                }
            }
        });
        editor.board().addListener((source, old, board) -> endDrag(VisitDrag::cancel));
        edgeScroll.getKeyFrames().add(new KeyFrame(javafx.util.Duration.millis(40), event -> scrollAtEdge()));
        edgeScroll.setCycleCount(Animation.INDEFINITE);
    }

    private void press(MouseEvent event) {
        menu.hide();
        surface.canvas.requestFocus();
        surface.card.say("", false);
        pointer = new Point2D(event.getX(), event.getY());
        Optional<GanttSurface.Hit> hit = surface.hitAt(event.getX(), event.getY());
        panning = hit.isEmpty();
        hit.map(found -> Grip.of(found.bar())).ifPresent(grip -> {
            editor.take(grip);
            if (event.getButton() == MouseButton.PRIMARY) {
                editor.editable()
                        .ifPresent(board -> drag = new VisitDrag(
                                editor, surface, board, surface.gantt().orElseThrow(), grip, event.getX()));
            }
        });
    }

    private void drag(MouseEvent event) {
        Point2D step = new Point2D(event.getX(), event.getY()).subtract(pointer);
        pointer = pointer.add(step);
        if (drag != null && !event.isStillSincePress()) {
            drag.moveTo(pointer.getX(), pointer.getY());
            edgeScroll.play();
        } else if (panning) {
            surface.gantt().ifPresent(gantt -> surface.zoom.pan(surface.frame(gantt), step.getX(), step.getY()));
        }
    }

    private void release(MouseEvent event) {
        if (panning && event.isStillSincePress()) {
            surface.gantt().ifPresent(gantt -> {
                int lane = surface.frame(gantt).lane(event.getY());
                boolean onLane = event.getY() > GanttFrame.AXIS_HEIGHT
                        && lane < gantt.lanes().size();
                editor.select(onLane ? List.of(gantt.lanes().get(lane).subject()) : List.of());
            });
        }
        endDrag(VisitDrag::drop);
    }

    private void endDrag(Consumer<VisitDrag> ending) {
        edgeScroll.stop();
        VisitDrag ended = drag;
        drag = null;
        if (ended != null) {
            ending.accept(ended);
        }
    }

    private void scrollAtEdge() {
        surface.gantt().map(surface::frame).ifPresent(frame -> {
            surface.zoom.pan(
                    frame,
                    pull(pointer.getX(), frame.plot().getX(), frame.plot().getMaxX()),
                    pull(pointer.getY(), frame.plot().getY(), frame.plot().getMaxY()));
            if (drag != null) {
                drag.moveTo(pointer.getX(), pointer.getY());
            }
        });
    }

    private static double pull(double position, double least, double most) {
        return (Math.max(0, least + EDGE - position) - Math.max(0, position - most + EDGE)) / 2;
    }

    private void hover(MouseEvent event) {
        Optional<GanttSurface.Hit> hit = surface.hitAt(event.getX(), event.getY());
        surface.canvas.setCursor(hit.isPresent() && editor.editable().isPresent() ? Cursor.OPEN_HAND : Cursor.DEFAULT);
        surface.card.avoid(event.getX(), event.getY());
        surface.card.say(
                hit.flatMap(found -> editor.board()
                                .get()
                                .map(board ->
                                        Descriptions.visit(board, found.bar().visit())))
                        .orElse(""),
                hit.filter(found -> found.bar().signs().contains(Sign.BROKEN)).isPresent());
    }

    private void wheel(ScrollEvent event) {
        event.consume();
        if (drag == null) {
            surface.card.say("", false);
        }
        if (event.isShortcutDown()) {
            zoom(Math.pow(WHEEL_ZOOM, event.getDeltaY()), event.getX());
        } else {
            surface.gantt()
                    .ifPresent(gantt -> surface.zoom.pan(surface.frame(gantt), event.getDeltaX(), event.getDeltaY()));
        }
    }

    private void zoom(double factor, double x) {
        surface.gantt().ifPresent(gantt -> surface.zoom.zoom(gantt, surface.frame(gantt), factor, x));
    }

    private void showMenu(ContextMenuEvent event) {
        if (event.isKeyboardTrigger() || !panning) {
            editor.grip()
                    .get()
                    .ifPresent(grip -> editor.editable().ifPresent(board -> {
                        menu.getItems().setAll(VisitMenu.items(editor, board, grip));
                        menu.show(surface.canvas, event.getScreenX(), event.getScreenY());
                    }));
        }
    }
}
