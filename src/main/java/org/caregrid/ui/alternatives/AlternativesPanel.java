package org.caregrid.ui.alternatives;

import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import org.caregrid.report.FrontPoints;
import org.caregrid.report.Painter;
import org.caregrid.ui.tables.ResultTable;
import org.caregrid.ui.widgets.Labels;
import org.caregrid.ui.workspace.Plans;
import org.caregrid.ui.workspace.Shown;
import org.caregrid.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** The sliders, the chart and the list of plans, side by side. */
public final class AlternativesPanel<S, P> {
    private final Workspace<S, P> workspace;
    private final FrontView chart;
    private final ResultTable table = new ResultTable("No plan lies within your ranges.");
    private final @Nullable Thumbnails<S, P> thumbnails;
    private final Node sliders;
    private final Label slidersHint = Labels.hint("");
    private final BorderPane left = new BorderPane();
    private final SplitPane parts = new SplitPane();
    private final Label empty = Labels.hint("No plans yet. When the scenario is ready, press Solve (F5).");
    private final BorderPane root = new BorderPane();
    private boolean refreshDue;

    public AlternativesPanel(Workspace<S, P> workspace, boolean pictures) {
        this.workspace = workspace;
        Plans<S, P> plans = workspace.plans();
        chart = new FrontView(plans::show);
        sliders = new PreferenceSliders(plans).node();
        thumbnails = pictures ? new Thumbnails<>(workspace) : null;
        table.setId("plans");
        table.onPick(row -> plans.show(row.cells().get(0).toString()));
        left.setMinSize(0, 0);
        parts.getItems().addAll(left, chart.node(), thumbnails == null ? table : thumbnails);
        parts.setDividerPositions(0.28, 0.62);
        Stream.of(
                        plans.front(),
                        plans.all(),
                        plans.shown(),
                        plans.preferences(),
                        workspace.desktop().palette())
                .forEach(state -> state.addListener((source, old, value) -> refreshSoon()));
        refresh();
    }

    public Node node() {
        return root;
    }

    /** The chart on show, for export. */
    public Painter chart() {
        return chart.printable();
    }

    /** One change of the front moves several properties; they are drawn once, when they agree. */
    private void refreshSoon() {
        if (!refreshDue) {
            refreshDue = true;
            Platform.runLater(this::refresh);
        }
    }

    private void refresh() {
        refreshDue = false;
        PlanList<S, P> list = PlanList.of(workspace.plans());
        String chosen = workspace.plans().shown().get().map(Shown::name).orElse("");
        int found = workspace
                .plans()
                .front()
                .get()
                .map(front -> front.plans().size())
                .orElse(0);
        root.setCenter(list.entries().isEmpty() ? empty : parts);
        slidersHint.setText(
                found == 0
                        ? "Press Solve (F5) to see the alternatives."
                        : list.objectives().size() == 1
                                ? "With one objective there is one best plan. Add a second objective to weigh alternatives."
                                : "One plan is best in every objective, so there is nothing to weigh.");
        left.setCenter(found > 1 ? sliders : slidersHint);
        chart.show(list.points(chosen), workspace.desktop().palette().getValue());
        if (thumbnails == null) {
            table.show(list.table());
            table.highlight(row -> row.cells().get(0).equals(chosen));
        } else {
            thumbnails.show(
                    list.entries().stream()
                            .filter(entry -> entry.role() != FrontPoints.Role.OUTSIDE_RANGES)
                            .map(PlanList.Entry::plan)
                            .toList(),
                    chosen);
        }
    }
}
