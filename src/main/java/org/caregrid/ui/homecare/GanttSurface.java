package org.caregrid.ui.homecare;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.caregrid.homecare.Patient;
import org.caregrid.homecare.report.Gantt;
import org.caregrid.homecare.report.GanttFrame;
import org.caregrid.homecare.report.GanttLegend;
import org.caregrid.homecare.report.GanttPainter;
import org.caregrid.homecare.report.Lane;
import org.caregrid.homecare.report.Sign;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Palette;
import org.caregrid.ui.widgets.PaintedCanvas;
import org.jspecify.annotations.Nullable;

/** The Gantt chart on screen, with its scroll bars and legend. It paints only what is in view. */
final class GanttSurface extends GridPane {
    /** How near, in pixels, the pointer must be to a thin bar. */
    private static final double REACH = 4;

    /** A bar and the index of its lane. */
    record Hit(int lane, Lane.Bar bar) {}

    final PaintedCanvas canvas = new PaintedCanvas((graphics, area) -> {});
    final Card card = new Card();
    final GanttZoom zoom = new GanttZoom(canvas::repaint);
    private final PaintedCanvas legend = new PaintedCanvas((graphics, area) -> {});
    private final DayEditor editor;
    private final ObservableValue<Gantt.Rows> rows;
    /** Held here because the theme outlives the chart, and so refers to it only weakly. */
    private final InvalidationListener redraw;

    private @Nullable Gantt preview;
    private @Nullable Grip previewed;
    private Predicate<Lane> ruledOut = lane -> false;

    @SuppressWarnings("NullAway") // The listeners first run after construction.
    GanttSurface(DayEditor editor, ObservableValue<Gantt.Rows> rows) {
        this.editor = editor;
        this.rows = rows;
        redraw = source -> refresh();
        canvas.setId("gantt");
        canvas.setPainter((graphics, area) -> gantt().ifPresent(gantt -> paint(graphics, gantt)));
        canvas.setFocusTraversable(true);
        canvas.setAccessibleText("Gantt chart. Arrow keys choose a visit; with Shift they move it; P pins it.");
        card.setId("gantt-card");
        StackPane stack = new StackPane(canvas, card);
        stack.setMinSize(0, 0);
        add(stack, 0, 0);
        add(zoom.down, 1, 0);
        add(zoom.across, 0, 1);
        add(legend, 0, 2, 2, 1);
        setHgrow(stack, Priority.ALWAYS);
        setVgrow(stack, Priority.ALWAYS);
        getStyleClass().add("gantt-surface");
        editor.board().addListener((source, old, board) -> endPreview());
        Stream.of(editor.grip(), editor.workspace().selection(), rows, zoom.compact)
                .forEach(value -> value.addListener((source, old, fresh) -> refresh()));
        // Sizes change during layout, when JavaFX ignores the legend's and the scroll bars' own new sizes.
        canvas.layoutBoundsProperty()
                .addListener((source, old, bounds) ->
                        editor.workspace().desktop().foreground().execute(this::refresh));
        editor.workspace().desktop().palette().addListener(new WeakInvalidationListener(redraw));
        editor.workspace().selection().addListener((source, old, selected) -> reveal());
        editor.grip().addListener((source, old, held) -> reveal());
        rows.addListener((source, old, chosen) -> {
            zoom.down.setValue(0);
            reveal();
        });
    }

    /** The chart on show, which during a drag is its preview. */
    Optional<Gantt> gantt() {
        return preview != null ? Optional.of(preview) : editor.board().get().map(board -> board.chart(rows.getValue()));
    }

    GanttFrame frame(Gantt gantt) {
        return zoom.frame(gantt, canvas.getWidth(), canvas.getHeight());
    }

    void zoomBy(double factor) {
        gantt().ifPresent(gantt -> {
            GanttFrame frame = frame(gantt);
            double focus = inHand(gantt)
                    .map(hit -> frame.x(hit.bar().start()))
                    .filter(x -> x >= frame.plot().getX() && x <= frame.plot().getMaxX())
                    .orElse(frame.plot().getCenterX());
            zoom.zoom(gantt, frame, factor, focus);
        });
    }

    void zoomToFit() {
        zoom.showWholeDay();
        refresh();
    }

    /** Shows how the day would look after a move, with the lanes that cannot take the visit faded. */
    void preview(Gantt gantt, Grip moved, Predicate<Lane> unfit) {
        preview = gantt;
        previewed = moved;
        ruledOut = unfit;
        canvas.repaint();
    }

    void endPreview() {
        preview = null;
        previewed = null;
        ruledOut = lane -> false;
        card.say("", false);
        refresh();
    }

    Optional<Hit> hitAt(double x, double y) {
        return gantt().flatMap(gantt -> {
            GanttFrame frame = frame(gantt);
            int lane = frame.lane(y);
            if (lane < 0 || lane >= gantt.lanes().size() || !frame.plot().contains(x, y)) {
                return Optional.empty();
            }
            ToDoubleFunction<Lane.Bar> distance = bar -> Math.max(frame.x(bar.start()) - x, x - frame.x(bar.end()));
            return gantt.lanes().get(lane).bars().stream()
                    .filter(bar -> distance.applyAsDouble(bar) <= REACH)
                    .min(Comparator.comparingDouble(distance))
                    .map(bar -> new Hit(lane, bar));
        });
    }

    Optional<Hit> inHand(Gantt gantt) {
        return Optional.ofNullable(previewed)
                .or(editor.grip()::get)
                .flatMap(held -> IntStream.range(0, gantt.lanes().size())
                        .boxed()
                        .flatMap(lane -> gantt.lanes().get(lane).bars().stream()
                                .filter(bar -> held.holds(bar, gantt.rows()))
                                .map(bar -> new Hit(lane, bar)))
                        .findFirst());
    }

    private void refresh() {
        gantt().ifPresent(gantt -> {
            zoom.fit(gantt, frame(gantt));
            Set<Sign> signs = gantt.signs();
            if (gantt.rows() == Gantt.Rows.CAREGIVERS) {
                // Always listed, so that selecting a patient does not make the chart jump.
                signs.addAll(editor.board()
                        .get()
                        .orElseThrow()
                        .chart(Gantt.Rows.PATIENTS)
                        .signs());
            }
            GanttLegend key = new GanttLegend(signs, palette());
            legend.setPainter(key);
            legend.setMinHeight(key.height(Math.max(300, canvas.getWidth())));
        });
        canvas.repaint();
    }

    /** Scrolls to the visit in hand, or else to the lane of a selected record or of its first visit. */
    private void reveal() {
        gantt().filter(gantt -> preview == null && !canvas.isPressed()).ifPresent(gantt -> {
            GanttFrame frame = frame(gantt);
            Set<RecordRef> selected = editor.workspace().selection().get();
            inHand(gantt)
                    .ifPresentOrElse(
                            hit -> {
                                zoom.revealLane(frame, hit.lane());
                                zoom.revealTime(
                                        frame, hit.bar().start(), hit.bar().end());
                            },
                            () -> IntStream.range(0, gantt.lanes().size())
                                    .filter(lane -> selected.contains(
                                                    gantt.lanes().get(lane).subject())
                                            || gantt.lanes().get(lane).bars().stream()
                                                    .anyMatch(bar -> selected.contains(Patient.refTo(
                                                            bar.visit().patient()))))
                                    .findFirst()
                                    .ifPresent(lane -> zoom.revealLane(frame, lane)));
        });
    }

    private Palette palette() {
        return editor.workspace().desktop().palette().getValue();
    }

    private void paint(Graphics2D graphics, Gantt gantt) {
        GanttFrame frame = frame(gantt);
        Palette palette = palette();
        new GanttPainter(gantt, frame, palette, editor.workspace().selection().get()).paint(graphics);
        graphics.setColor(Palette.faded(palette.background(), 0.7));
        int last = Math.min(gantt.lanes().size() - 1, frame.lane(frame.plot().getMaxY()));
        Optional<Hit> held = inHand(gantt);
        for (int lane = frame.lane(frame.plot().getY()); lane <= last; lane++) {
            if (ruledOut.test(gantt.lanes().get(lane)) && !held.map(Hit::lane).equals(Optional.of(lane))) {
                double top = Math.max(frame.plot().getY(), frame.top(lane));
                graphics.fill(new Rectangle2D.Double(0, top, frame.area().getWidth(), frame.top(lane + 1) - top));
            }
        }
        held.filter(hit -> frame.shows(hit.bar().start(), hit.bar().end())).ifPresent(hit -> {
            Rectangle2D box = frame.box(hit.lane(), hit.bar().start(), hit.bar().end());
            if (box.getY() > frame.plot().getY()) {
                graphics.setColor(hit.bar().signs().contains(Sign.BROKEN) ? palette.danger() : palette.text());
                graphics.setStroke(new BasicStroke(2.5f));
                graphics.draw(new Rectangle2D.Double(
                        box.getX() - 1, box.getY() - 1, box.getWidth() + 1.4, box.getHeight() + 2));
            }
        });
    }
}
