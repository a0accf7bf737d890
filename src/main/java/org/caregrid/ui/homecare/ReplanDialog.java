package org.caregrid.ui.homecare;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.caregrid.files.Cells;
import org.caregrid.files.Field;
import org.caregrid.files.Fields;
import org.caregrid.files.Json;
import org.caregrid.homecare.Caregiver;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.report.Gantt;
import org.caregrid.optimise.Settings;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.DataTable;
import org.caregrid.plan.Direction;
import org.caregrid.plan.Identified;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.RecordRef;
import org.caregrid.problem.Study;
import org.caregrid.ui.tables.ResultTable;
import org.caregrid.ui.widgets.Buttons;
import org.caregrid.ui.widgets.ChoiceList;
import org.caregrid.ui.widgets.Labels;
import org.caregrid.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** Asks what has happened, replans, and shows what would change before the planner accepts it. */
final class ReplanDialog {
    private static final ButtonType USE = new ButtonType("Use this plan", ButtonBar.ButtonData.OK_DONE);
    private static final Field NOW = Field.of(Field.Type.TIME, "Time now", "now");
    private static final double SECONDS = 3;

    private final Workspace<Day, Schedule> workspace;
    private final DayEditor editor;
    private final Board board;
    private final TextField now = new TextField();
    private final ChoiceList absent;
    private final ChoiceList patient;
    private final ChoiceList procedure;
    private final Label complaint = Labels.complaint();
    private final Label summary = Labels.wrapped("");
    private final ResultTable changes =
            new ResultTable("Visits that have begun stay as they are. The rest change as little as possible.");
    private final ObjectProperty<Optional<Replan>> found = new SimpleObjectProperty<>(Optional.empty());
    private final GridPane form = new GridPane();

    private ReplanDialog(DayEditor editor, Board board) {
        this.editor = editor;
        this.workspace = editor.workspace();
        this.board = board;
        Day day = board.day();
        absent = choice(
                "replan-absent",
                day.caregivers().stream()
                        .filter(caregiver -> board.timelineOf(caregiver.id()).isPresent())
                        .toList(),
                "Nobody");
        patient = choice("replan-patient", day.patients(), "Nobody");
        procedure = choice("replan-procedure", day.procedures(), "All their requests");
    }

    static void open(DayEditor editor) {
        editor.editable()
                .ifPresentOrElse(
                        board -> new ReplanDialog(editor, board).show(),
                        () -> editor.workspace()
                                .desktop()
                                .inform("Replanning needs a plan to start from. " + editor.nextStep() + "."));
    }

    /** Its first entry, whose id is empty, names no single record. */
    private static ChoiceList choice(String id, List<? extends Identified> records, String none) {
        Map<String, String> names = new LinkedHashMap<>(Map.of("", none));
        records.forEach(record -> names.put(record.id(), record.name()));
        ChoiceList list = new ChoiceList(List.copyOf(names.keySet()), "");
        list.offer(List.copyOf(names.keySet()), names);
        list.setId(id);
        list.setPrefWidth(190);
        return list;
    }

    private void show() {
        suggest();
        fillForm();
        summary.setId("replan-summary");
        complaint.setId("replan-complaint");
        changes.setId("replan-changes");
        VBox content = new VBox(8, form, complaint, Labels.hiddenWhenEmpty(summary), changes);
        VBox.setVgrow(changes, Priority.ALWAYS);
        content.setPrefSize(940, 470);
        content.setMinSize(640, 400);
        workspace.desktop().show(dialogAround(content));
        now.requestFocus();
    }

    private void fillForm() {
        Button run = Buttons.labelled(Feather.REFRESH_CW, "Replan", "Find the least change", this::replan);
        run.setId("replan-run");
        run.defaultButtonProperty().bind(found.map(Optional::isEmpty));
        now.setId("replan-now");
        procedure.disableProperty().bind(patient.valueProperty().isEqualTo(""));
        form.setHgap(8);
        form.setVgap(6);
        form.addRow(0, new Label("Time now"), now);
        form.addRow(1, new Label("Drops out"), absent);
        form.addRow(
                2,
                new Label("New request from"),
                patient,
                Labels.muted("Someone new must first be added to Patients."));
        form.addRow(3, new Label("Procedure"), procedure, run);
        Stream.of(now.textProperty(), absent.valueProperty(), patient.valueProperty(), procedure.valueProperty())
                .forEach(value -> value.addListener((source, old, fresh) -> forget()));
    }

    private Dialog<ButtonType> dialogAround(VBox content) {

        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setTitle("Replan the rest of the day");
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(USE, ButtonType.CANCEL);
        Button use = (Button) dialog.getDialogPane().lookupButton(USE);
        use.setId("replan-use");
        use.disableProperty().bind(found.map(Optional::isEmpty));
        use.defaultButtonProperty().bind(found.map(Optional::isPresent));
        use.setOnAction(event -> found.get().ifPresent(this::accept));
        return dialog;
    }

    /** Starts from the clock on the day itself, and from whoever is selected. */
    private void suggest() {
        Day day = board.day();
        LocalDateTime clock = LocalDateTime.now(ZoneId.systemDefault());
        double time = clock.toLocalDate().equals(day.date())
                ? clock.getHour() * 60.0 + clock.getMinute()
                : board.chart(Gantt.Rows.CAREGIVERS).from();
        now.setText(Numbers.clock(Math.max(time, Math.ceil(day.now()))));
        for (RecordRef selected : workspace.selection().get()) {
            if (selected.equals(Caregiver.refTo(selected.id()))
                    && absent.getItems().contains(selected.id())) {
                absent.setValue(selected.id());
            }
            board.agendaOf(selected.id())
                    .filter(agenda -> agenda.appointments().isEmpty()
                            && !agenda.unserved().isEmpty())
                    .ifPresent(agenda -> patient.setValue(selected.id()));
        }
    }

    private void forget() {
        found.set(Optional.empty());
        complaint.setText("");
        summary.setText("");
        changes.clear();
    }

    private void replan() {
        forget();
        String time = now.getText();
        String who = absent.getValue();
        String asker = patient.getValue();
        String what = procedure.getValue();
        Supplier<Study<Day, Schedule>> study = workspace.currentStudy();
        Settings settings = editor.settings(SECONDS);
        form.setDisable(true);
        summary.setText("Replanning…");
        workspace
                .desktop()
                .<Runnable>background(
                        "Replanning",
                        () -> {
                            try {
                                Replan replan = Replan.after(
                                        new Disruption(minutes(time), who, asker, what),
                                        study.get(),
                                        board.schedule(),
                                        settings);
                                return () -> offer(replan);
                            } catch (BadInputException refused) {
                                return () -> complaint.setText(Direction.forDisplay(refused.getMessage()));
                            }
                        },
                        outcome -> {
                            ready();
                            outcome.run();
                        },
                        this::ready);
    }

    private static double minutes(String typed) {
        // A bare number would be read as minutes after midnight.
        if (typed.matches("[\\d.\\s]*")) {
            throw new BadInputException("Give the time now, such as 10:30.");
        }
        Fields read = Fields.of(Json.object().set("now", Cells.parse(NOW, typed)));
        double time = read.time("now");
        BadInputException.throwIfBlocked(NOW.label(), read.findings());
        return time;
    }

    private void ready() {
        form.setDisable(false);
        summary.setText("");
    }

    private void offer(Replan replan) {
        found.set(Optional.of(replan));
        summary.setText(Direction.forDisplay(replan.summary()));
        changes.show(replan.changes());
    }

    /** Selects the patients whose visits changed, so that they stand out in the chart and can be told. */
    private void accept(Replan replan) {
        workspace.edit("Replan", document -> replan.document(), replan.schedule());
        workspace.select(
                replan.changes().rows().stream().map(DataTable.Row::subject).toList());
    }
}
