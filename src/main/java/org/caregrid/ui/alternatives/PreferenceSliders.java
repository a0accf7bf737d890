package org.caregrid.ui.alternatives;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.Objective;
import org.caregrid.plan.Ranking;
import org.caregrid.ui.widgets.Grids;
import org.caregrid.ui.widgets.Labels;
import org.caregrid.ui.workspace.Plans;
import org.controlsfx.control.RangeSlider;

/** For each objective, a priority and an acceptable range. Moving either picks a plan at once. */
final class PreferenceSliders {
    private record Line(Objective objective, Slider priority, RangeSlider range, Label limits) {}

    private final Plans<?, ?> plans;
    private final GridPane grid = new GridPane();
    private final Label warning = Labels.complaint();
    private final ScrollPane root;
    private final List<Line> lines = new ArrayList<>();
    private boolean following;

    PreferenceSliders(Plans<?, ?> plans) {
        this.plans = plans;
        grid.setHgap(10);
        grid.setVgap(3);
        Grids.addColumns(grid, 32, 26, 42);
        VBox content = new VBox(4, grid, warning);
        content.setPadding(new Insets(6, 12, 4, 10));
        root = new ScrollPane(content);
        root.setFitToWidth(true);
        plans.front().addListener((source, old, front) -> reset());
        plans.preferences().addListener((source, old, preferences) -> followWeights());
        reset();
    }

    Node node() {
        return root;
    }

    private void reset() {
        List<Objective> objectives =
                plans.front().get().map(front -> front.result().objectives()).orElse(List.of());
        if (!objectives.equals(lines.stream().map(Line::objective).toList()) || lines.isEmpty()) {
            lines.clear();
            grid.getChildren().clear();
            grid.addRow(0, Labels.muted("Objective"), Labels.muted("Priority"), Labels.muted("Acceptable range"));
            objectives.forEach(this::addLine);
        }
        following = true;
        lines.forEach(line -> line.range().setLowValue(0));
        lines.forEach(line -> line.range().setHighValue(1));
        following = false;
        followWeights();
        plans.front().get().ifPresent(front -> describe(Ranking.of(front.result())));
    }

    private void followWeights() {
        List<Ranking.Preference> preferences = plans.preferences().get();
        following = true;
        for (int index = 0; index < lines.size() && lines.size() == preferences.size(); index++) {
            lines.get(index).priority().setValue(preferences.get(index).weight());
        }
        following = false;
    }

    private void addLine(Objective objective) {
        Slider priority = new Slider(0, 1, 0.5);
        priority.setId("priority-" + lines.size());
        priority.setBlockIncrement(0.1);
        priority.setAccessibleText("Priority of " + objective.name());
        priority.setTooltip(new Tooltip("Further right: " + objective.name() + " matters more"));
        priority.getStyleClass().add(Styles.SMALL);
        RangeSlider range = new RangeSlider(0, 1, 0, 1);
        range.setId("range-" + lines.size());
        range.setBlockIncrement(0.05);
        range.setAccessibleText("Acceptable range of " + objective.name());
        Label limits = Labels.muted("");
        limits.getStyleClass().add("limits");
        limits.setWrapText(true);
        limits.setMinHeight(Region.USE_PREF_SIZE);
        limits.setTextAlignment(TextAlignment.CENTER);
        Stream.of(priority.valueProperty(), range.lowValueProperty(), range.highValueProperty())
                .forEach(value -> value.addListener((source, old, moved) -> choose()));
        lines.add(new Line(objective, priority, range, limits));
        VBox ranged = new VBox(range, limits);
        ranged.setAlignment(Pos.CENTER);
        Label name = Labels.wrapped(objective.name());
        name.setTooltip(
                new Tooltip(objective.label() + (objective.maximised() ? ": more is better" : ": less is better")));
        grid.addRow(lines.size(), name, priority, ranged);
    }

    private void choose() {
        if (following) {
            return;
        }
        plans.front().get().map(front -> Ranking.of(front.result())).ifPresent(ranking -> {
            plans.prefer(IntStream.range(0, lines.size())
                    .mapToObj(index -> preference(ranking, index))
                    .toList());
            describe(ranking);
        });
    }

    /** A thumb at its end sets no limit, so that rounding cannot shut the extreme plan out. */
    private Ranking.Preference preference(Ranking ranking, int index) {
        RangeSlider range = lines.get(index).range();
        double least =
                range.getLowValue() <= 0 ? Double.NEGATIVE_INFINITY : at(ranking, index, range.getLowValue() - 1e-9);
        double most =
                range.getHighValue() >= 1 ? Double.POSITIVE_INFINITY : at(ranking, index, range.getHighValue() + 1e-9);
        return new Ranking.Preference(lines.get(index).priority().getValue(), least, most);
    }

    private static double at(Ranking ranking, int objective, double share) {
        return ranking.least(objective) + share * (ranking.most(objective) - ranking.least(objective));
    }

    private void describe(Ranking ranking) {
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            line.limits()
                    .setText(Numbers.format(at(ranking, index, line.range().getLowValue())) + " to "
                            + line.objective()
                                    .format(at(ranking, index, line.range().getHighValue())));
        }
        warning.setText(
                ranking.best(plans.preferences().get()).isPresent()
                        ? ""
                        : "No plan lies within all these ranges. Widen one.");
    }
}
