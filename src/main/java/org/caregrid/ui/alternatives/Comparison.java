package org.caregrid.ui.alternatives;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.RowConstraints;
import javafx.stage.Screen;
import org.caregrid.plan.DataTable;
import org.caregrid.plan.FrontTables;
import org.caregrid.plan.Objective;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Painter;
import org.caregrid.report.Palette;
import org.caregrid.ui.tables.ResultTable;
import org.caregrid.ui.widgets.BackgroundCanvas;
import org.caregrid.ui.widgets.ChoiceList;
import org.caregrid.ui.widgets.Grids;
import org.caregrid.ui.widgets.Labels;
import org.caregrid.ui.workspace.Latest;
import org.caregrid.ui.workspace.Shown;
import org.caregrid.ui.workspace.Workspace;

/** Two plans side by side, with their differences marked and listed. */
public final class Comparison<S, P> {
    private static final double WIDEST = 1380;
    private static final double TALLEST = 760;

    private record Compared(DataTable differences, Painter left, Painter right) {}

    private final Workspace<S, P> workspace;
    private final Latest<Compared> comparing;
    private final List<Shown<S, P>> plans;
    private final List<ChoiceList> choices = new ArrayList<>();
    private final List<BackgroundCanvas> pictures = new ArrayList<>();
    private final ResultTable values = new ResultTable("");
    private final ResultTable differences = new ResultTable("The two plans do not differ.");

    private Comparison(Workspace<S, P> workspace, Shown<S, P> shown) {
        this.workspace = workspace;
        comparing = new Latest<>(workspace.desktop(), "Comparing the plans", compared -> {
            differences.show(compared.differences());
            pictures.get(0).setPainter(compared.left());
            pictures.get(1).setPainter(compared.right());
        });
        // Plans for other data cannot be drawn on the same scenario.
        this.plans = workspace.plans().all().get().stream()
                .filter(plan -> plan.study().fingerprint().equals(shown.study().fingerprint()))
                .toList();
    }

    public static <S, P> void open(Workspace<S, P> workspace) {
        Optional<Shown<S, P>> shown = workspace.plans().shown().get();
        Optional<Comparison<S, P>> comparison =
                shown.map(plan -> new Comparison<>(workspace, plan)).filter(made -> made.plans.size() > 1);
        if (comparison.isEmpty()) {
            workspace.desktop().inform("Comparing takes two plans for the same data. Press Solve first.");
        } else {
            comparison.get().show(shown.orElseThrow().name());
        }
    }

    private void show(String first) {
        List<String> names = plans.stream().map(Shown::name).toList();
        // A plan is most often held against the planner's own or a baseline, else the preferred plan or its neighbour.
        int at = names.indexOf(first);
        String second = Stream.concat(
                        plans.stream().filter(plan -> plan.source() != Shown.Source.SOLVER),
                        workspace.plans().preferred().stream())
                .map(Shown::name)
                .filter(name -> names.contains(name) && !name.equals(first))
                .findFirst()
                .orElse(names.get(at <= 0 ? 1 : at - 1));
        values.setId("compared-values");
        differences.setId("differences");
        GridPane whole = halvesAbove(side(names, first), side(names, second), values, differences);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        whole.setPrefSize(Math.min(WIDEST, 0.92 * screen.getWidth()), Math.min(TALLEST, 0.78 * screen.getHeight()));
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setTitle("Compare two plans");
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(whole);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        refresh();
        workspace.desktop().show(dialog);
    }

    /** Not split panes: they lose their dividers while a dialog finds its size. */
    private static GridPane halvesAbove(Node left, Node right, Node narrow, Node wide) {
        GridPane grid = new GridPane(8, 6);
        Grids.addColumns(grid, 40, 10, 50);
        for (double percent : new double[] {66, 34}) {
            RowConstraints row = new RowConstraints();
            row.setPercentHeight(percent);
            grid.getRowConstraints().add(row);
        }
        grid.add(left, 0, 0, 2, 1);
        grid.add(right, 2, 0);
        grid.add(narrow, 0, 1);
        grid.add(wide, 1, 1, 2, 1);
        return grid;
    }

    private Node side(List<String> names, String chosen) {
        ChoiceList choice = new ChoiceList(names, chosen);
        choice.setId("compared-" + choices.size());
        choice.valueProperty().addListener((source, old, name) -> refresh());
        choices.add(choice);
        BackgroundCanvas picture = new BackgroundCanvas(workspace.desktop());
        pictures.add(picture);
        Label status = Labels.muted("");
        status.textProperty()
                .bind(choice.valueProperty()
                        .map(name -> plans.get(names.indexOf(name)).status()));
        HBox top = new HBox(10, choice, status);
        top.setAlignment(Pos.CENTER_LEFT);
        choice.setPrefWidth(220);
        BorderPane side = new BorderPane(picture);
        side.setTop(top);
        BorderPane.setMargin(top, new Insets(0, 0, 6, 0));
        return side;
    }

    private Shown<S, P> chosen(int side) {
        return plans.get(choices.get(side).getItems().indexOf(choices.get(side).getValue()));
    }

    private void refresh() {
        Shown<S, P> left = chosen(0);
        Shown<S, P> right = chosen(1);
        values.show(values(left, right));
        Palette palette = workspace.desktop().palette().getValue();
        comparing.request(() -> {
            DataTable table =
                    left.study().problem().reporter().differences(left.study().scenario(), left.plan(), right.plan());
            Set<RecordRef> marked =
                    table.rows().stream().map(DataTable.Row::subject).collect(Collectors.toSet());
            return new Compared(table, left.picture(palette, marked), right.picture(palette, marked));
        });
    }

    private DataTable values(Shown<S, P> left, Shown<S, P> right) {
        List<Objective> objectives = left.study().objectives();
        List<DataTable.Row> rows = new ArrayList<>();
        for (int index = 0; index < objectives.size(); index++) {
            double from = left.alternative().value(index);
            double to = right.alternative().value(index);
            rows.add(DataTable.Row.of(
                    RecordRef.SCENARIO,
                    objectives.get(index).label(),
                    from,
                    to,
                    FrontTables.change(objectives.get(index), from, to)));
        }
        return new DataTable(
                "Objectives",
                Stream.of("Objective", left.name(), right.name(), "Change")
                        .map(DataTable.Column::new)
                        .toList(),
                rows);
    }
}
