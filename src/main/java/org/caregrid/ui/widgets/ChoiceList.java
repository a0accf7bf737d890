package org.caregrid.ui.widgets;

import java.util.List;
import java.util.Map;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down list of ids, shown by their names. */
public final class ChoiceList extends ComboBox<String> {
    private Map<String, String> names = Map.of();

    public ChoiceList(List<String> ids, String chosen) {
        super(FXCollections.observableArrayList(ids));
        setValue(chosen);
        setMaxWidth(Double.MAX_VALUE);
        setMinWidth(0);
        getProperties().put("comboBoxRowsToMeasureWidth", 30);
    }

    public void offer(List<String> ids, Map<String, String> shownAs) {
        if (!ids.equals(getItems())) {
            getItems().setAll(ids);
        }
        if (!shownAs.equals(names)) {
            names = Map.copyOf(shownAs);
            setConverter(new StringConverter<>() {
                @Override
                public String toString(@Nullable String id) {
                    return id == null ? "" : names.getOrDefault(id, id);
                }

                @Override
                public String fromString(String text) {
                    return text;
                }
            });
        }
    }
}
