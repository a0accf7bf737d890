package org.caregrid.ui.theatre;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.caregrid.plan.Numbers;
import org.caregrid.ui.theatre.edit.Camera;
import org.caregrid.ui.theatre.edit.DrawTool;
import org.caregrid.ui.theatre.edit.FloorEditor;
import org.caregrid.ui.theatre.edit.Progress;
import org.caregrid.ui.theatre.edit.RoomPalette;
import org.caregrid.ui.theatre.edit.Tool;
import org.caregrid.ui.widgets.DrawingPane;
import org.caregrid.ui.widgets.Labels;
import org.caregrid.ui.workspace.Desktop;

/** The floor with its tool bar, and the notes and buttons that lie over it. */
final class FloorPane {

    private final FloorEditor editor;
    private final DrawingPane root;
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
        root = new DrawingPane(surface.node(), editor.camera());
        root.keepClear(Camera.RULER, 0);
        root.addNote(progress);
        root.addNote(palette.node());
        new FloorToolBar(editor, root, room, surface.node()::requestFocus);
        root.lay(new FloorHover(editor, surface.node()).card());
        styleProgress();
        editor.revision().addListener((source, old, value) -> refresh());
        refresh();
    }

    Node node() {
        return root;
    }

    private void styleProgress() {
        travel.setId("live-travel");
        closeness.setId("live-closeness");
        against.setId("live-against");
        broken.getStyleClass().add(Styles.DANGER);
        Stream.of(travel, closeness, broken).forEach(label -> label.setMinWidth(Region.USE_PREF_SIZE));
        progress.setMouseTransparent(true);
    }

    private void refresh() {
        root.setHint(editor.advice());
        Optional<Progress> figures = editor.selecting() ? editor.progress() : Optional.empty();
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
