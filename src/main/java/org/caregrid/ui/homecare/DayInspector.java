package org.caregrid.ui.homecare;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.caregrid.homecare.Agenda;
import org.caregrid.homecare.Appointment;
import org.caregrid.homecare.Caregiver;
import org.caregrid.homecare.Timeline;
import org.caregrid.homecare.report.Wording;
import org.caregrid.homecare.solve.Unserved;
import org.caregrid.plan.Direction;
import org.caregrid.plan.RecordRef;
import org.caregrid.ui.widgets.Buttons;
import org.caregrid.ui.widgets.Labels;
import org.caregrid.ui.workspace.Latest;
import org.kordamp.ikonli.feather.Feather;

/** What the plan on show does with the selected patient or caregiver. */
final class DayInspector extends VBox {
    private final DayEditor editor;
    private final VBox reasons = new VBox(3);
    private final Latest<List<Unserved.Reason>> explanations;

    @SuppressWarnings("NullAway") // The callbacks first run once every field is set.
    DayInspector(DayEditor editor) {
        super(3);
        this.editor = editor;
        explanations = new Latest<>(
                editor.workspace().desktop(),
                "Explaining what is unserved",
                found -> reasons.getChildren()
                        .setAll(found.stream().flatMap(this::explain).toList()));
        setId("day-inspector");
        managedProperty().bind(visibleProperty());
        editor.board().addListener((source, old, board) -> refresh());
        editor.workspace().solving().running().addListener((source, old, running) -> refresh());
        editor.workspace().selection().addListener((source, old, selected) -> refresh());
        refresh();
    }

    private void refresh() {
        getChildren().clear();
        explanations.supply(List.of());
        Set<RecordRef> selected = editor.workspace().selection().get();
        editor.editable().filter(board -> selected.size() == 1).ifPresent(board -> {
            RecordRef record = selected.iterator().next();
            board.agendaOf(record.id())
                    .filter(agenda -> agenda.patient().ref().equals(record))
                    .ifPresent(agenda -> show(board, agenda));
            if (record.equals(Caregiver.refTo(record.id()))) {
                showCaregiver(board, record.id());
            }
        });
        setVisible(!getChildren().isEmpty());
    }

    private void show(Board board, Agenda agenda) {
        getChildren().add(Labels.heading("In this plan"));
        for (Appointment appointment : agenda.appointments()) {
            Hyperlink link = new Hyperlink(Direction.forDisplay(Descriptions.line(board.day(), appointment)));
            link.setMnemonicParsing(false);
            link.setWrapText(true);
            link.setMinHeight(USE_PREF_SIZE);
            link.setOnAction(
                    event -> editor.take(new Grip(appointment.team().get(0).id(), appointment.visit())));
            getChildren().add(link);
        }
        if (!agenda.unserved().isEmpty()) {
            getChildren().add(reasons);
            explanations.request(() -> board.unserved().stream()
                    .filter(reason -> reason.patient().equals(agenda.patient().id()))
                    .toList());
        }
    }

    private Stream<Node> explain(Unserved.Reason reason) {
        String procedure =
                editor.workspace().study().get().scenario().procedures().nameOf(reason.procedure());
        Label why = Labels.wrapped(procedure + " is unserved. " + reason.text());
        if (reason.cause() != Unserved.Cause.FITS && reason.cause() != Unserved.Cause.DOES_NOT_PAY) {
            return Stream.of(why);
        }
        Button serve = Buttons.labelled(
                Feather.PLUS,
                "Serve it",
                "Fit it in with the least change to other visits",
                () -> editor.serve(reason.patient(), reason.procedure()));
        serve.setId("serve-request");
        return Stream.of(why, serve);
    }

    private void showCaregiver(Board board, String id) {
        Optional<Timeline> timeline = board.timelineOf(id);
        getChildren()
                .addAll(
                        Labels.heading("In this plan"),
                        Labels.wrapped(timeline.map(found -> Wording.day(board.day(), found))
                                .orElse("No visits.")));
        if (timeline.isPresent()) {
            getChildren()
                    .add(Buttons.labelled(
                            Feather.USER_X,
                            "Drops out…",
                            "Hand the rest of this caregiver's day to others",
                            () -> ReplanDialog.open(editor)));
        }
    }
}
