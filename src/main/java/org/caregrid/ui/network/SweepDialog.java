package org.caregrid.ui.network;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.caregrid.network.report.SweepCharts;
import org.caregrid.ui.tables.ResultTable;
import org.caregrid.ui.widgets.AnalysisExports;
import org.caregrid.ui.widgets.Buttons;
import org.caregrid.ui.widgets.Grids;
import org.caregrid.ui.widgets.Labels;
import org.caregrid.ui.workspace.Desktop;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartViewer;
import org.kordamp.ikonli.feather.Feather;

/** Shows a sensitivity analysis as its steps come in. Closing it stops the analysis. */
final class SweepDialog {
    private static final ButtonType ADD = new ButtonType("Add to the PDF", ButtonBar.ButtonData.LEFT);

    private static final int MOST_ROWS_SHOWN = 6;
    private static final double TABLE_ROW = 24;

    /** The headings and a scroll bar. */
    private static final double TABLE_FRAME = 40;

    private final Desktop desktop;
    private final SweepRun run;
    private final Label status = Labels.heading("");
    private final Label explanation = Labels.wrapped("");
    private final ProgressBar progress = new ProgressBar(0);
    private final GridPane grid = new GridPane();
    private final ResultTable table = new ResultTable("The first step's figures will appear here.");
    private final AnalysisExports export;
    private final String source;

    /** {@code source} says where the analysis comes from, and may be empty. */
    SweepDialog(Desktop desktop, SweepRun run, String source) {
        this.desktop = desktop;
        this.run = run;
        this.source = source;
        this.export = new AnalysisExports(desktop, "sensitivity");
    }

    void show(Runnable addToReport) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setTitle("Sensitivity: " + run.sweep().title());
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(content());
        dialog.getDialogPane().getButtonTypes().addAll(ADD, ButtonType.CLOSE);
        Button add = (Button) dialog.getDialogPane().lookupButton(ADD);
        add.setId("add-to-report");
        add.setOnAction(event -> addToReport.run());
        add.disableProperty().bind(run.running().or(run.charts().isEqualTo(Optional.empty())));
        export.disableProperty().bind(add.disableProperty());

        followWhileOpen(dialog);
        refresh();
        desktop.show(dialog);
    }

    private void followWhileOpen(Dialog<?> dialog) {
        Timeline ticker =
                new Timeline(new KeyFrame(Duration.millis(250), event -> progress.setProgress(run.progress())));
        ticker.setCycleCount(Animation.INDEFINITE);
        ChangeListener<Object> follow = (property, old, value) -> {
            refresh();
            if (!run.running().get()) {
                ticker.stop();
            }
        };
        run.charts().addListener(follow);
        run.running().addListener(follow);
        dialog.setOnHidden(event -> {
            run.stop();
            ticker.stop();
            run.charts().removeListener(follow);
            run.running().removeListener(follow);
        });
        if (run.running().get()) {
            ticker.play();
        }
    }

    private Node content() {
        Button stop = Buttons.labelled(Feather.SQUARE, "Stop", "Stop, and keep the steps that are done", run::stop);
        stop.setId("stop-sweep");
        stop.visibleProperty().bind(run.running());
        progress.visibleProperty().bind(run.running());
        progress.setPrefWidth(200);
        status.setId("sweep-status");
        HBox bar = new HBox(10, status, progress, stop, Buttons.spacer(), export);
        bar.setAlignment(Pos.CENTER_LEFT);
        grid.setId("sweep-charts");
        grid.setMinHeight(0);
        grid.setPrefHeight(0);
        grid.setAlignment(Pos.CENTER);
        VBox.setVgrow(grid, Priority.ALWAYS);
        table.setId("sweep-table");
        table.setMinHeight(TABLE_FRAME
                + TABLE_ROW * Math.min(MOST_ROWS_SHOWN, run.sweep().steps().size()));
        table.setPrefHeight(table.getMinHeight());
        VBox content = new VBox(6, bar, explanation, grid, table);
        content.setPrefSize(1200, 560);
        content.setMinSize(800, 440);
        return content;
    }

    private void refresh() {
        status.setText(run.status());
        Optional<SweepCharts> made = run.charts().get();
        explanation.setText((source + " " + made.map(SweepCharts::explanation).orElse("")).strip());
        // Emptied first, so that the columns widen for a step that says why it has no plan.
        table.clear();
        made.ifPresent(charts -> table.show(charts.summary()));
        List<JFreeChart> charts =
                made.map(some -> some.charts(desktop.palette().getValue())).orElse(List.of());
        showCharts(charts);
        made.ifPresent(some -> listExports(some, charts));
    }

    private void showCharts(List<JFreeChart> charts) {
        grid.getChildren().clear();
        grid.getColumnConstraints().clear();
        for (JFreeChart chart : charts) {
            ChartViewer viewer = new ChartViewer(chart, false);
            viewer.setMinSize(0, 0);
            GridPane.setVgrow(viewer, Priority.ALWAYS);
            Grids.addColumns(grid, 100.0 / charts.size());
            grid.addRow(0, viewer);
        }
        if (charts.isEmpty()) {
            grid.addRow(
                    0,
                    Labels.hint(
                            run.running().get()
                                    ? "The charts fill as each step is solved."
                                    : "No step has a plan, so there is nothing to chart."));
        }
    }

    private void listExports(SweepCharts made, List<JFreeChart> charts) {
        export.offer(
                made.tables(),
                IntStream.range(0, charts.size())
                        .mapToObj(index -> new AnalysisExports.Chart(
                                charts.get(index).getTitle().getText(),
                                palette -> made.charts(palette).get(index)))
                        .toList());
    }
}
