package org.caregrid.ui.widgets;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.caregrid.plan.Direction;

/** Tells about what is under the pointer, at once and within the drawing. Give it to {@link DrawingPane#lay}. */
public final class HoverCard extends Label {
    private static final PseudoClass ALARM = PseudoClass.getPseudoClass("alarm");
    private static final double OFFSET = 14;
    private static final double WIDEST = 380;

    /** It goes away when the pointer leaves the drawing, or anything is done there. */
    public HoverCard(Node drawing) {
        setId("hover-card");
        getStyleClass().addAll(DrawingPane.CARD, "note");
        setWrapText(true);
        setManaged(false);
        setMouseTransparent(true);
        visibleProperty().bind(textProperty().isNotEmpty());
        Stream.of(MouseEvent.MOUSE_EXITED, MouseEvent.MOUSE_PRESSED, ScrollEvent.SCROLL, KeyEvent.KEY_PRESSED)
                .forEach(type -> drawing.addEventHandler(type, event -> setText("")));
    }

    /** Shows the text beside a point of the drawing, or nothing if it is empty. An alarm has a red frame. */
    public void say(String text, boolean alarm, double x, double y) {
        setText(text.lines().map(Direction::forDisplay).collect(Collectors.joining("\n")));
        pseudoClassStateChanged(ALARM, alarm);
        if (isVisible()) {
            applyCss();
            Bounds room = getParent().getLayoutBounds();
            double width = Math.min(Math.min(WIDEST, room.getWidth()), Math.ceil(prefWidth(-1)));
            double height = Math.ceil(prefHeight(width));
            resizeRelocate(beside(x, width, room.getWidth()), beside(y, height, room.getHeight()), width, height);
        }
    }

    private static double beside(double pointer, double size, double room) {
        return pointer + OFFSET + size <= room ? pointer + OFFSET : Math.max(0, pointer - OFFSET - size);
    }
}
