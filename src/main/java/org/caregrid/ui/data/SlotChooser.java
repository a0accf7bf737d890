package org.caregrid.ui.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.caregrid.data.importing.Mapping;
import org.caregrid.data.importing.Slot;
import org.caregrid.data.importing.Target;
import org.caregrid.data.tables.Sheet;
import org.caregrid.files.Field;
import org.caregrid.files.Fields;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.ui.widgets.ChoiceList;

/** Chooses what fills one field: nothing, a column, or one value for all rows. */
final class SlotChooser extends VBox {
    private static final String NOTHING = "nothing";
    private static final String TYPED = "typed";
    private static final String COLUMN = "column ";
    private static final String VALUE = "value ";
    private static final int MOST_VALUES = 12;
    private static final int MOST_COLUMNS = 1000;
    private static final PseudoClass UNUSED = PseudoClass.getPseudoClass("unused");

    SlotChooser(Slot slot, Sheet sheet, ImportModel model) {
        super(3);
        String key = slot.key();
        List<String> options = new ArrayList<>(List.of(NOTHING, nothing(slot, sheet, model)));
        values(slot.field(), model.document())
                .forEach((value, name) -> options.addAll(List.of(VALUE + value, "All rows: " + name)));
        for (int column = 0; column < Math.min(MOST_COLUMNS, sheet.headings().size()); column++) {
            options.addAll(List.of(COLUMN + column, sheet.headings().get(column)));
        }
        if (!key.equals("id") && slot.part() != Slot.Part.COORDINATE) {
            options.addAll(List.of(TYPED, "One value for all rows…"));
        }
        Mapping now = model.mapping.get();
        String constant = now.constants().getOrDefault(key, "");
        StringProperty chosen = new SimpleStringProperty(
                now.column(key) >= 0
                        ? COLUMN + now.column(key)
                        : constant.isEmpty() ? NOTHING : options.contains(VALUE + constant) ? VALUE + constant : TYPED);
        ChoiceList list = Form.choice("slot-" + key.replace('.', '-'), chosen, options);
        TextField typed = new TextField(constant);
        typed.setId("value-" + key.replace('.', '-'));
        typed.setPromptText("The value for all rows");
        typed.visibleProperty().bind(list.valueProperty().isEqualTo(TYPED));
        typed.managedProperty().bind(typed.visibleProperty());
        Runnable update = () -> {
            String choice = list.getValue();
            Mapping mapping = model.mapping
                    .get()
                    .withColumn(
                            key, choice.startsWith(COLUMN) ? Integer.parseInt(choice.substring(COLUMN.length())) : -1);
            model.mapping.set(mapping.withConstant(
                    key,
                    choice.startsWith(VALUE)
                            ? choice.substring(VALUE.length())
                            : choice.equals(TYPED) ? typed.getText() : ""));
            list.pseudoClassStateChanged(UNUSED, choice.equals(NOTHING));
        };
        list.pseudoClassStateChanged(UNUSED, list.getValue().equals(NOTHING));
        list.valueProperty().addListener((source, old, choice) -> update.run());
        typed.textProperty().addListener((source, old, text) -> update.run());
        list.setAccessibleText(slot.label());
        getChildren().addAll(list, typed);
    }

    /** What holds if nothing fills the field. */
    private static String nothing(Slot slot, Sheet sheet, ImportModel model) {
        Field field = slot.field();
        if (slot.part() == Slot.Part.COORDINATE && sheet.hasShapes()) {
            return "— from the shapes";
        }
        Target target = model.chosenTarget().orElseThrow();
        if (field.required() && (slot.list() == null || target.list() != null)) {
            String usual = target.usual(field, model.document()).asText();
            return field.type() == Field.Type.ID
                    ? "— number the rows"
                    : "— " + values(field, model.document()).getOrDefault(usual, "needed");
        }
        String hint = field.type() == Field.Type.PRESENCE ? "yes" : field.hint();
        return hint.isEmpty() ? "—" : "— " + hint;
    }

    private static Map<String, String> values(Field field, ScenarioDocument document) {
        List<String> values = switch (field.type()) {
            case FLAG, PRESENCE -> List.of("yes", "no");
            case CHOICE -> field.options(document);
            default -> List.of();
        };
        Map<String, String> named = new LinkedHashMap<>();
        if (values.size() <= MOST_VALUES) {
            values.forEach(value -> named.put(value, value));
            field.refersTo().stream()
                    .flatMap(table -> document.rows(table).stream())
                    .map(Fields::of)
                    .forEach(row -> named.put(row.id(), row.name()));
        }
        return named;
    }
}
