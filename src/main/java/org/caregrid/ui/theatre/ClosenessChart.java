package org.caregrid.ui.theatre;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.caregrid.theatre.Rating;
import org.caregrid.theatre.TheatrePlan;
import org.caregrid.theatre.TheatreScenario;
import org.caregrid.ui.theatre.edit.PairEdits;
import org.caregrid.ui.widgets.Labels;
import org.caregrid.ui.workspace.Workspace;

/** The tab in which pairs of rooms are rated A, E, I, O, U or X. */
final class ClosenessChart {
    private final Workspace<TheatreScenario, TheatrePlan> workspace;
    private final TriangleChart chart = new TriangleChart();
    private final PairGrid grid;
    private final Label caption = Labels.wrapped("");
    private final ToggleGroup ratings = new ToggleGroup();
    private final GridPane buttons = new GridPane();
    private final BorderPane root;

    ClosenessChart(Workspace<TheatreScenario, TheatrePlan> workspace) {
        this.workspace = workspace;
        grid = new PairGrid(chart, workspace.desktop().palette(), "closeness-chart");
        grid.surface()
                .setAccessibleText("Closeness chart. Arrow keys choose a pair of rooms; A, E, I, O, U or X rates it.");
        grid.surface().addEventHandler(KeyEvent.KEY_PRESSED, this::keyPressed);
        grid.cursor().addListener((source, old, pair) -> {
            describe();
            pair.ifPresent(chosen -> workspace.select(List.of(
                    chart.room(chosen.first()).ref(),
                    chart.room(chosen.second()).ref())));
        });
        buttons.setHgap(4);
        buttons.setVgap(4);
        Arrays.stream(Rating.values()).forEach(this::addButton);
        caption.setId("closeness-pair");
        VBox side = new VBox(
                6, caption, buttons, Labels.muted("Points count where the rooms are adjacent. A dot: not met."));
        side.setPadding(new Insets(8, 12, 8, 12));
        side.setPrefWidth(400);
        side.setMinHeight(0);
        root = new BorderPane(grid.node(), null, null, null, side);
        workspace.study().addListener((source, old, study) -> refresh());
        workspace.plans().shown().addListener((source, old, plan) -> refresh());
        refresh();
    }

    Node node() {
        return root;
    }

    private void addButton(Rating rating) {
        ToggleButton button = new ToggleButton("%s  %s (%d)".formatted(rating, rating.meaning(), rating.points()));
        button.setId("rating-" + rating);
        button.setUserData(rating);
        button.setToggleGroup(ratings);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setAlignment(Pos.CENTER_LEFT);
        button.setOnAction(event -> rate(rating));
        GridPane.setHgrow(button, Priority.ALWAYS);
        int place = buttons.getChildren().size();
        buttons.add(button, place / 3, place % 3);
    }

    private void keyPressed(KeyEvent event) {
        boolean clearing = event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE;
        String letter = clearing ? Rating.U.name() : event.getCode().name();
        Arrays.stream(Rating.values())
                .filter(rating -> !event.isShortcutDown()
                        && !event.isAltDown()
                        && rating.name().equals(letter))
                .findFirst()
                .ifPresent(rating -> {
                    rate(rating);
                    event.consume();
                });
    }

    private void rate(Rating rating) {
        grid.cursor()
                .get()
                .map(chart::wish)
                .ifPresent(wish -> workspace.edit(
                        "Rate closeness", document -> PairEdits.rate(document, wish.one(), wish.other(), rating)));
        describe();
        grid.surface().requestFocus();
    }

    private void refresh() {
        chart.show(workspace.study().get().scenario(), workspace.plans().current());
        grid.refresh();
        describe();
    }

    private void describe() {
        Optional<PairGrid.Pair> pair = grid.cursor().get();
        buttons.setDisable(pair.isEmpty());
        ratings.getToggles()
                .forEach(button -> button.setSelected(pair.map(chart::wish)
                        .filter(wish -> wish.rating() == button.getUserData())
                        .isPresent()));
        String advice = workspace.study().get().scenario().rooms().size() < 2
                ? "Add two rooms or more, then rate here which should be adjacent."
                : "Click the diamond where two rooms meet, then type a letter or choose a rating.";
        caption.setText(pair.map(this::describe).orElse(advice));
    }

    private String describe(PairGrid.Pair pair) {
        return chart.room(pair.first()).name() + " and "
                + chart.room(pair.second()).name()
                + chart.met(chart.wish(pair))
                        .map(met -> met ? ": met in this plan" : ": not met in this plan")
                        .orElse("");
    }
}
