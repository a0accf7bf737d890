package org.caregrid.ui.homecare;

import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import org.caregrid.homecare.Assessment;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.report.RouteMap;
import org.caregrid.report.Palette;
import org.caregrid.ui.map.MapPane;
import org.caregrid.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The map of hubs, patients and routes. It is redrawn only while it can be seen. */
final class DayMap {
    private final DayEditor editor;
    private final MapPane map;
    private final PlaceTool hubTool;
    private final ToggleButton hub;
    private final ToggleButton patient;
    /** Held here because the theme outlives the map, and so refers to it only weakly. */
    private final ChangeListener<Object> redraw;

    private boolean awaitingHub;

    @SuppressWarnings("NullAway") // The listeners first run after construction.
    DayMap(DayEditor editor, Node viewSwitch) {
        this.editor = editor;
        Workspace<Day, Schedule> workspace = editor.workspace();
        map = new MapPane(workspace);
        ((ToolBar) map.getTop()).getItems().add(0, viewSwitch);
        patient = map.addTool(
                Feather.USER_PLUS, "Patient", "Add patients by clicking the map", new PlaceTool(workspace, "patients"));
        patient.setId("tool-patient");
        hubTool = new PlaceTool(workspace, "hubs");
        hub = map.addTool(Feather.HOME, "Hub", "Add a place where caregivers start and end their day", hubTool);
        hub.setId("tool-hub");
        map.setEmptyHint("No hub or patient has a position. Choose Hub or Patient above and click the map.");
        map.setTooltips(record -> editor.board()
                .get()
                .map(board -> Descriptions.place(board, record))
                .orElse(""));
        redraw = (source, old, fresh) -> refresh();
        editor.board().addListener(redraw);
        map.visibleProperty().addListener(redraw);
        workspace.desktop().palette().addListener(new WeakChangeListener<>(redraw));
        if (workspace.document().rows("patients").isEmpty()) {
            awaitingHub = hubTool.unplaced().isPresent();
            (awaitingHub ? hub : patient).setSelected(true);
        }
    }

    MapPane pane() {
        return map;
    }

    private void refresh() {
        if (awaitingHub && hubTool.unplaced().isEmpty()) {
            awaitingHub = false;
            patient.setSelected(true);
        }
        Palette palette = editor.workspace().desktop().palette().getValue();
        Day newest = editor.workspace().study().get().scenario();
        editor.board()
                .get()
                .filter(board -> map.isVisible())
                .ifPresent(board -> map.show(() -> board.editable()
                        ? new RouteMap(board.day(), palette).whole(board.assessment())
                        : new RouteMap(newest, palette).whole(Assessment.of(newest, Schedule.EMPTY))));
    }
}
