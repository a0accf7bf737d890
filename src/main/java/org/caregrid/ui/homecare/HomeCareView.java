package org.caregrid.ui.homecare;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.report.ConvenienceReport;
import org.caregrid.homecare.report.Gantt;
import org.caregrid.homecare.report.RobustnessReport;
import org.caregrid.homecare.report.RouteMap;
import org.caregrid.ui.map.MapPane;
import org.caregrid.ui.widgets.Menus;
import org.caregrid.ui.widgets.Stylesheets;
import org.caregrid.ui.workspace.ProblemView;
import org.caregrid.ui.workspace.Workspace;

/** The middle of a home-care workspace: the Gantt chart by caregiver or by patient, or the map. */
public final class HomeCareView implements ProblemView {
    private enum Face {
        CAREGIVERS("By caregiver", "A row for each caregiver", Styles.LEFT_PILL),
        PATIENTS("By patient", "A row for each patient", Styles.CENTER_PILL),
        MAP("Map", "Hubs, patients and routes", Styles.RIGHT_PILL);

        private final String label;
        private final String tip;
        private final String pill;

        Face(String label, String tip, String pill) {
            this.label = label;
            this.tip = tip;
            this.pill = pill;
        }
    }

    private final ObjectProperty<Face> face = new SimpleObjectProperty<>();
    private final DayEditor editor;
    private final Analyses analyses;
    private final GanttSurface chart;
    private final MapPane map;
    private final StackPane stack;
    private final DayInspector inspector;

    public HomeCareView(Workspace<Day, Schedule> workspace) {
        Day day = workspace.study().get().scenario();
        boolean unplanned =
                workspace.plans().current().isEmpty() && day.baselines().isEmpty();
        face.set(unplanned && (day.patients().isEmpty() || RouteMap.possible(day)) ? Face.MAP : Face.CAREGIVERS);
        editor = new DayEditor(workspace);
        analyses = new Analyses(workspace);
        inspector = new DayInspector(editor);
        chart = new GanttSurface(
                editor, face.map(shown -> shown == Face.PATIENTS ? Gantt.Rows.PATIENTS : Gantt.Rows.CAREGIVERS));
        GanttPane gantt = new GanttPane(editor, chart, viewSwitch(face));
        map = new DayMap(editor, viewSwitch(face)).pane();
        map.visibleProperty().bind(face.isEqualTo(Face.MAP));
        gantt.visibleProperty().bind(map.visibleProperty().not());
        stack = new StackPane(gantt, map);
        stack.setMinSize(0, 0);
        stack.getStylesheets().add(Stylesheets.beside(HomeCareView.class, "homecare.css"));
        inspector.getStylesheets().add(Stylesheets.beside(HomeCareView.class, "homecare.css"));
        workspace.solving().running().addListener((source, old, running) -> {
            if (running && workspace.plans().front().get().isEmpty() && face.get() == Face.MAP) {
                face.set(Face.CAREGIVERS);
            }
        });
    }

    /** The chart and the map each have one in their tool bar, so that it takes no row of its own. */
    private static Node viewSwitch(ObjectProperty<Face> face) {
        HBox buttons = new HBox();
        buttons.getStyleClass().add("view-switch");
        for (Face choice : Face.values()) {
            ToggleButton button = new ToggleButton(choice.label) {
                @Override
                public void fire() {
                    face.set(choice);
                }
            };
            button.setTooltip(new Tooltip(choice.tip));
            button.getStyleClass().addAll(choice.pill, "show-" + choice.name().toLowerCase(Locale.ROOT));
            button.selectedProperty().bind(face.isEqualTo(choice));
            buttons.getChildren().add(button);
        }
        return buttons;
    }

    @Override
    public Node canvas() {
        return stack;
    }

    @Override
    public Optional<Node> inspector() {
        return Optional.of(inspector);
    }

    @Override
    public List<Tab> tabs() {
        return List.of(new UnservedTab(editor));
    }

    @Override
    public List<MenuItem> analyses() {
        MenuItem restart = Menus.item("Start the day afresh", editor::restartDay);
        restart.disableProperty()
                .bind(editor.workspace().study().map(study -> study.scenario().now() == 0));
        return List.of(
                Menus.item(ConvenienceReport.TITLE + "…", analyses::convenience),
                Menus.item(RobustnessReport.TITLE + "…", analyses::robustness),
                new SeparatorMenuItem(),
                Menus.item("Replan the rest of the day…", () -> ReplanDialog.open(editor)),
                restart);
    }

    @Override
    public void zoomToFit() {
        if (face.get() == Face.MAP) {
            map.zoomToFit();
        } else {
            chart.fit();
        }
    }
}
