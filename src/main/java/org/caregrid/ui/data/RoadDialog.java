package org.caregrid.ui.data;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.caregrid.data.roads.RoadNetwork;
import org.caregrid.data.roads.RoadTravel;
import org.caregrid.data.tables.Remark;
import org.caregrid.files.Cells;
import org.caregrid.files.Field;
import org.caregrid.files.Fields;
import org.caregrid.files.GeoFields;
import org.caregrid.geo.Roads;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.Finding;
import org.caregrid.ui.widgets.Buttons;
import org.caregrid.ui.widgets.ChoiceList;
import org.caregrid.ui.widgets.Labels;
import org.caregrid.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Asks for an extract and a way of travelling, and lists the places that the roads do not serve well. */
final class RoadDialog {
    private final Workspace<?, ?> workspace;
    private final RoadJob job;
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final StringProperty extract = new SimpleStringProperty("");
    private final StringProperty mode = new SimpleStringProperty(Roads.Mode.CAR.name());
    private final StringProperty measure = new SimpleStringProperty(RoadTravel.Measure.MIN.name());
    private final StringProperty reach = new SimpleStringProperty("");
    private final StringProperty longest = new SimpleStringProperty("");
    private final RemarkList remarks = new RemarkList();
    private List<Finding> warnings = List.of();

    RoadDialog(Workspace<?, ?> workspace, @Nullable Path dropped) {
        this.workspace = workspace;
        this.job = new RoadJob(workspace);
        Roads known =
                GeoFields.travel(Fields.of(workspace.document().root()), "").roads();
        if (known != null) {
            extract.set(known.extract());
            mode.set(known.mode().name());
        }
        if (dropped != null) {
            extract.set(dropped.toAbsolutePath().toString());
        }
        ButtonType start = new ButtonType("Work out travel", ButtonBar.ButtonData.OK_DONE);
        DialogPane pane = dialog.getDialogPane();
        pane.getButtonTypes().addAll(start, ButtonType.CLOSE);
        pane.lookupButton(ButtonType.CLOSE).setId("roads-close");
        Node button = pane.lookupButton(start);
        button.setId("roads-start");
        button.disableProperty().bind(extract.isEmpty().or(job.running()));
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            start();
        });
        Form.fill(dialog, button, content(), 660, 520);
        dialog.setTitle("Road travel");

        dialog.setOnHidden(event -> job.stop());
    }

    void show() {
        workspace.desktop().show(dialog);
    }

    private Node content() {
        Label intro = Labels.wrapped(
                "Replaces the scenario's travel by travel on real roads; Undo takes it back. You need a street map of your region: an OpenStreetMap extract (.osm.pbf), such as those at download.geofabrik.de. Nothing leaves this computer.");
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(job.share());
        bar.setPrefWidth(200);
        Button stop = Buttons.labelled(Feather.SQUARE, "Stop", "Stop the search and change nothing", job::stop);
        stop.setId("roads-stop");
        Stream.of(bar, stop).forEach(control -> {
            control.visibleProperty().bind(job.running());
            control.managedProperty().bind(job.running());
        });
        Label status = Labels.heading("");
        status.setId("roads-status");
        status.setWrapText(true);
        status.textProperty().bind(job.status());
        HBox progress = new HBox(10, status, Buttons.spacer(), bar, stop);
        progress.setAlignment(Pos.CENTER_LEFT);
        progress.setMinHeight(34);
        remarks.setPlaceholder(Labels.hint("Places that are far from a road, or cut off, will be listed here."));
        remarks.setPrefHeight(100);
        remarks.getSelectionModel().selectedIndexProperty().addListener((source, old, index) -> {
            if (index.intValue() >= 0 && index.intValue() < warnings.size()) {
                workspace.select(List.of(warnings.get(index.intValue()).subject()));
            }
        });
        VBox.setVgrow(remarks, Priority.ALWAYS);
        return new VBox(10, intro, form(), progress, remarks);
    }

    private Form form() {
        TextField file = Form.text("roads-extract", extract, "no file chosen");
        HBox.setHgrow(file, Priority.ALWAYS);
        Button choose = Buttons.labelled(
                Feather.FOLDER,
                "Choose…",
                "Choose an OpenStreetMap extract",
                () -> workspace
                        .desktop()
                        .chooseToOpen("Choose an OpenStreetMap extract", List.of("pbf", "osm"))
                        .ifPresent(chosen -> extract.set(chosen.toAbsolutePath().toString())));
        choose.setId("roads-choose");
        dialog.setOnShown(event -> Platform.runLater((extract.get().isEmpty() ? choose : file)::requestFocus));
        ChoiceList measures = new Options()
                .add(RoadTravel.Measure.MIN, "Minutes")
                .add(RoadTravel.Measure.KM, "Kilometres")
                .list("roads-measure", measure);
        measures.setDisable(GeoFields.needsMinutes(workspace.document()));
        Form form = new Form();
        form.line("Street map file", "", new HBox(6, file, choose));
        form.line(
                "Travel",
                "",
                new Options()
                        .add(Roads.Mode.CAR, "By car, with no traffic")
                        .add(Roads.Mode.FOOT, "On foot")
                        .list("roads-mode", mode));
        form.line("Measured in", "", measures);
        form.line(
                "Farthest from a road (m)",
                "A place is measured from its nearest road. One with no road this near is listed, and gets no travel.",
                Form.text("roads-reach", reach, Integer.toString(RoadNetwork.FARTHEST_METRES)));
        Label longestLabel = form.line(
                "",
                "Pairs that are farther apart are left out, which keeps a large scenario small.",
                Form.text("roads-longest", longest, "no limit"));
        longestLabel
                .textProperty()
                .bind(measure.map(chosen ->
                        "Longest trip (" + RoadTravel.Measure.valueOf(chosen).unit() + ")"));
        form.disableProperty().bind(job.running());
        return form;
    }

    private void start() {
        warnings = List.of();
        remarks.getItems().clear();
        try {
            RoadTravel request = new RoadTravel(
                    new Roads(extract.get().strip(), Roads.Mode.valueOf(mode.get())),
                    RoadTravel.Measure.valueOf(measure.get()),
                    Cells.parse(Field.of(Field.Type.NUMBER, "The distance to a road"), reach.get())
                            .asDouble(RoadNetwork.FARTHEST_METRES),
                    Cells.parse(Field.of(Field.Type.NUMBER, "The longest trip"), longest.get())
                            .asDouble(Double.POSITIVE_INFINITY));
            job.start(request, this::list, this::refuse);
        } catch (BadInputException refused) {
            refuse(refused.getMessage());
        }
    }

    private void list(RoadTravel.Outcome outcome) {
        dialog.getDialogPane().lookupButton(ButtonType.CLOSE).requestFocus();
        warnings = outcome.warnings();
        remarks.getItems()
                .setAll(warnings.stream()
                        .map(warning -> new Remark(Remark.Level.WARNING, 0, warning.message()))
                        .toList());
    }

    private void refuse(String message) {
        remarks.getItems().setAll(List.of(new Remark(Remark.Level.BAD_ROW, 0, message)));
    }
}
