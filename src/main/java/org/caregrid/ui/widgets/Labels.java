package org.caregrid.ui.widgets;

import atlantafx.base.theme.Styles;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.text.TextAlignment;
import org.caregrid.plan.Direction;

/** The kinds of text that every panel uses. */
public final class Labels {
    private Labels() {}

    public static Label wrapped(String text) {
        Label label = new Label(Direction.forDisplay(text));
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Label heading(String text) {
        return styled(new Label(text), Styles.TEXT_BOLD);
    }

    public static Label muted(String text) {
        return styled(new Label(text), Styles.TEXT_MUTED);
    }

    /** What an empty panel says about what to do next. */
    public static Label hint(String text) {
        Label label = styled(wrapped(text), Styles.TEXT_MUTED);
        label.setTextAlignment(TextAlignment.CENTER);
        label.setPadding(new Insets(6, 14, 6, 14));
        return label;
    }

    /** Says why input was refused, and takes no room while it has nothing to say. */
    public static Label complaint() {
        return hiddenWhenEmpty(styled(wrapped(""), Styles.DANGER));
    }

    public static Label hiddenWhenEmpty(Label label) {
        label.visibleProperty().bind(label.textProperty().isNotEmpty());
        label.managedProperty().bind(label.visibleProperty());
        return label;
    }

    private static Label styled(Label label, String style) {
        label.getStyleClass().add(style);
        return label;
    }
}
