package org.caregrid.ui.homecare;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.caregrid.homecare.report.Gantt;
import org.caregrid.ui.widgets.Buttons;
import org.caregrid.ui.widgets.Labels;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The Gantt chart with its tool bar. */
final class GanttPane extends BorderPane {
    private final DayEditor editor;
    private final GanttSurface surface;
    private final Label hint = Labels.muted("");
    private final Button pin;

    GanttPane(DayEditor editor, ObservableValue<Gantt.Rows> rows, Node viewSwitch) {
        this.editor = editor;
        surface = new GanttSurface(editor, rows);
        new GanttMouse(editor, surface).listen();
        surface.canvas.setOnKeyPressed(new GanttKeys(editor, surface)::press);
        pin = Buttons.labelled(
                Feather.LOCK,
                "Pin",
                "Hold the chosen visit to its caregiver and time when solving (P)",
                () -> editor.grip().get().ifPresent(grip -> editor.togglePins(List.of(grip.visit()))));
        pin.setId("pin");
        Button replan = Buttons.labelled(
                Feather.REFRESH_CW,
                "Replan…",
                "A caregiver drops out or a request arrives: change the rest of the day as little as possible",
                () -> ReplanDialog.open(editor));
        replan.setId("replan");
        Button zoomIn = Buttons.icon(
                Feather.ZOOM_IN, "Zoom in (Ctrl and the wheel)", () -> surface.zoomBy(GanttKeys.ZOOM_STEP));
        zoomIn.setId("gantt-zoom-in");
        ToggleButton compact = new ToggleButton(null, new FontIcon(Feather.ALIGN_JUSTIFY));
        compact.setTooltip(new Tooltip("Low rows, to see more at once"));
        compact.setAccessibleText(compact.getTooltip().getText());
        compact.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        compact.selectedProperty().bindBidirectional(surface.zoom.compact);
        hint.setId("gantt-hint");
        hint.setMinWidth(0);
        hint.setPrefWidth(0);
        hint.setMaxWidth(Double.MAX_VALUE);
        hint.setAlignment(Pos.CENTER);
        HBox.setHgrow(hint, Priority.ALWAYS);
        setTop(new ToolBar(
                viewSwitch,
                pin,
                replan,
                hint,
                compact,
                Buttons.icon(Feather.ZOOM_OUT, "Zoom out", () -> surface.zoomBy(1 / GanttKeys.ZOOM_STEP)),
                zoomIn,
                Buttons.icon(Feather.MAXIMIZE, "Show the whole day", surface::zoomToFit)));
        setCenter(surface);
        getStyleClass().add("map-pane");
        Stream.of(editor.board(), editor.grip(), editor.workspace().solving().running())
                .forEach(value -> value.addListener((source, old, fresh) -> refresh()));
        refresh();
    }

    void zoomToFit() {
        surface.zoomToFit();
    }

    private void refresh() {
        Optional<Board> board = editor.editable();
        Optional<Grip> grip = editor.grip().get();
        pin.setDisable(board.isEmpty() || grip.isEmpty());
        pin.setText(
                board.isPresent()
                                && grip.isPresent()
                                && board.get().pinned(grip.get().visit())
                        ? "Unpin"
                        : "Pin");
        hint.setText(
                board.isPresent()
                        ? "Drag a visit to move it"
                        : editor.workspace().solving().running().get()
                                ? ""
                                : editor.workspace().study().get().valid()
                                        ? "Press Solve to plan the day"
                                        : "See Problems, below");
    }
}
