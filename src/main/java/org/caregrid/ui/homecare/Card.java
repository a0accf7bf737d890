package org.caregrid.ui.homecare;

import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;

/** A few lines over the chart, on the side away from the pointer. */
final class Card extends Label {
    private static final PseudoClass ALARM = PseudoClass.getPseudoClass("alarm");

    Card() {
        getStyleClass().add("map-card");
        setWrapText(true);
        setMouseTransparent(true);
        setMinHeight(USE_PREF_SIZE);
        visibleProperty().bind(textProperty().isNotEmpty());
        StackPane.setMargin(this, new Insets(24, 8, 6, 8));
    }

    void say(String text, boolean alarm) {
        setText(text);
        pseudoClassStateChanged(ALARM, alarm);
    }

    void avoid(double x, double y) {
        Bounds room = getParent().getLayoutBounds();
        boolean left = x > room.getWidth() / 2;
        StackPane.setAlignment(
                this,
                y > room.getHeight() / 2
                        ? (left ? Pos.TOP_LEFT : Pos.TOP_RIGHT)
                        : (left ? Pos.BOTTOM_LEFT : Pos.BOTTOM_RIGHT));
    }
}
