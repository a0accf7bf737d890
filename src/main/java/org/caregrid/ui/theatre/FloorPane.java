package org.caregrid.ui.theatre;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caregrid.plan.Numbers;
import org.caregrid.ui.theatre.edit.Camera;
import org.caregrid.ui.theatre.edit.DrawTool;
import org.caregrid.ui.theatre.edit.FloorEditor;
import org.caregrid.ui.theatre.edit.Progress;
import org.caregrid.ui.theatre.edit.RoomPalette;
import org.caregrid.ui.theatre.edit.Tool;
import org.caregrid.ui.widgets.Buttons;
import org.caregrid.ui.widgets.Labels;
import org.caregrid.ui.widgets.Stylesheets;
import org.caregrid.ui.workspace.Desktop;

/** The floor with its tool bar, and the notes and buttons that lie over it. */
final class FloorPane {

    private final FloorEditor editor;
    private final BorderPane root = new BorderPane();
    private final Label advice = Labels.hiddenWhenEmpty(Labels.wrapped(""));
    private final Label travel = new Label();
    private final Label closeness = new Label();
    private final Label against = Labels.muted("");
    private final Label broken = Labels.hiddenWhenEmpty(new Label());
    private final HBox progress = new HBox(8, travel, closeness, against, broken);

    FloorPane(FloorEditor editor, Desktop desktop) {
        this.editor = editor;
        FloorSurface surface = new FloorSurface(editor, desktop);
        PaletteBar palette = new PaletteBar(new RoomPalette(desktop.preferences()));
        Tool room = DrawTool.room(palette::chosen);
        palette.node().visibleProperty().bind(editor.tool().isEqualTo(room));
        root.setTop(new FloorToolBar(editor, room, surface.node()::requestFocus).node());
        StackPane stack = new StackPane(surface.node());
        lay(stack, zoomButtons(), Pos.BOTTOM_RIGHT, new Insets(6));
        lay(stack, notes(palette.node()), Pos.BOTTOM_LEFT, new Insets(0, 96, 6, Camera.RULER + 6));
        stack.setMinSize(0, 0);
        root.setCenter(stack);
        root.getStyleClass().add("floor-pane");
        root.getStylesheets().add(Stylesheets.beside(FloorPane.class, "floor.css"));
        editor.revision().addListener((source, old, value) -> refresh());
        refresh();
    }

    Node node() {
        return root;
    }

    private static void lay(StackPane stack, Region card, Pos where, Insets margin) {
        card.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        StackPane.setAlignment(card, where);
        StackPane.setMargin(card, margin);
        stack.getChildren().add(card);
    }

    private Region zoomButtons() {
        Camera camera = editor.camera();
        HBox zoom = Buttons.zoom(
                camera::zoomIn,
                camera::zoomOut,
                "Zoom to fit. Scroll to zoom; drag with the right button, or with Space held, to pan.",
                camera::fit);
        zoom.getStyleClass().add("floor-card");
        return zoom;
    }

    private Region notes(Node palette) {
        advice.setId("floor-advice");
        travel.setId("live-travel");
        closeness.setId("live-closeness");
        against.setId("live-against");
        broken.getStyleClass().add(Styles.DANGER);
        Stream.of(travel, closeness, broken).forEach(label -> label.setMinWidth(Region.USE_PREF_SIZE));
        Stream.of(advice, progress, palette)
                .forEach(card -> card.getStyleClass().addAll("floor-card", "note"));
        Stream.of(advice, progress).forEach(card -> card.setMouseTransparent(true));
        Stream.of(progress, palette).forEach(card -> card.managedProperty().bind(card.visibleProperty()));
        VBox notes = new VBox(3, advice, progress, palette);
        notes.setFillWidth(false);
        notes.setPickOnBounds(false);
        return notes;
    }

    private void refresh() {
        advice.setText(editor.advice());
        Optional<Progress> figures =
                editor.tool().get().equals(editor.selectTool()) ? editor.progress() : Optional.empty();
        progress.setVisible(figures.isPresent());
        figures.ifPresent(now -> {
            show(travel, now.travel());
            show(closeness, now.closeness());
            against.setText("against " + now.against());
            broken.setText(now.brokenRules() == 0 ? "" : "breaks " + Numbers.count(now.brokenRules(), "rule"));
        });
    }

    private static void show(Label label, Progress.Figure figure) {
        label.setText(figure.text());
        label.getStyleClass()
                .setAll(
                        "label",
                        Styles.TEXT_BOLD,
                        figure.better() ? Styles.SUCCESS : figure.worse() ? Styles.WARNING : Styles.TEXT);
    }
}
