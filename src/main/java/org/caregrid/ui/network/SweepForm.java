package org.caregrid.ui.network;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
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
import org.caregrid.network.sweep.Parameter;
import org.caregrid.network.sweep.Sweep;
import org.caregrid.optimise.Settings;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.Numbers;
import org.caregrid.ui.widgets.ChoiceList;
import org.caregrid.ui.widgets.Labels;
import org.caregrid.ui.workspace.Desktop;

/** Asks what to vary, over which range, and for how long to solve each step. */
final class SweepForm {
    private static final ButtonType START = new ButtonType("Start", ButtonBar.ButtonData.OK_DONE);

    private final List<Parameter> parameters;
    private final Settings settings;
    private final ChoiceList varied;
    private final TextField from = field("sweep-from", "");
    private final TextField to = field("sweep-to", "");
    private final TextField steps = field("sweep-steps", "5");
    private final TextField seconds;
    private final Label meaning = Labels.muted("");
    private final Label complaint = Labels.complaint();

    /** There must be a parameter. */
    SweepForm(List<Parameter> parameters, Settings settings) {
        this.parameters = parameters;
        this.settings = settings;
        List<String> labels = parameters.stream().map(Parameter::label).toList();
        varied = new ChoiceList(labels, labels.get(0));
        seconds = field(
                "sweep-seconds",
                Numbers.exact(Double.isFinite(settings.seconds()) ? settings.seconds() : Settings.DEFAULT_SECONDS));
    }

    private static TextField field(String id, String text) {
        TextField field = new TextField(text);
        field.setId(id);
        field.setPrefColumnCount(5);
        return field;
    }

    private Node content() {
        varied.setId("sweep-parameter");
        varied.valueProperty().addListener((source, old, value) -> suggestRange());
        suggestRange();
        complaint.setId("sweep-complaint");
        GridPane grid = new GridPane(10, 8);
        grid.addRow(0, new Label("Vary"), varied);
        grid.addRow(1, new Label("From (%)"), from);
        grid.addRow(2, new Label("To (%)"), to);
        grid.add(meaning, 1, 3);
        grid.addRow(4, new Label("Steps"), steps);
        grid.addRow(5, new Label("Seconds for each"), seconds);
        GridPane.setHgrow(varied, Priority.ALWAYS);
        VBox content = new VBox(8, grid, complaint);
        content.setPrefWidth(420);
        return content;
    }

    void show(Desktop desktop, BiConsumer<Sweep, Settings> start) {
        Node content = content();

        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setTitle("Your own sensitivity analysis");
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(START, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(START).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                Sweep sweep = sweep();
                Settings each = settings.withSeconds(number(seconds, "Seconds for each"));
                // Once this dialog has closed.
                Platform.runLater(() -> start.accept(sweep, each));
            } catch (BadInputException refused) {
                complaint.setText(refused.getMessage());
                content.getScene().getWindow().sizeToScene();
                event.consume();
            }
        });
        desktop.show(dialog);
    }

    private Sweep sweep() {
        double count = number(steps, "Steps");
        if (count % 1 != 0) {
            throw new BadInputException("Steps is " + steps.getText() + ". Give a whole number.");
        }
        return Sweep.range(parameter(), number(from, "From"), number(to, "To"), (int) count);
    }

    private Parameter parameter() {
        return parameters.get(varied.getItems().indexOf(varied.getValue()));
    }

    private void suggestRange() {
        from.setText(Numbers.exact(parameter().usualFrom()));
        to.setText(Numbers.exact(parameter().usualTo()));
        meaning.setText(
                parameter() == Parameter.CONFIDENCE
                        ? "The confidence itself, 50 to 100."
                        : "The change from the scenario's figures.");
    }

    private static double number(TextField field, String name) {
        JsonNode value = Cells.parse(
                Field.of(Field.Type.NUMBER, name, name), field.getText().replace("%", ""));
        if (value.isMissingNode()) {
            throw new BadInputException(name + " is empty. Give a number, such as 20 or 2.5.");
        }
        return value.asDouble();
    }
}
