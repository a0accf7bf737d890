package org.caregrid.ui.shell;

import java.util.Objects;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;

/** On a busy machine GTK may map a window before it is told its bounds, and it opens small or in the corner. This puts that right. */
final class OpeningSize {
    private static final int LOOKS = 20;
    /** Near enough to 0, 0 to allow for the frame, which may lie off the screen. */
    private static final double CORNER = 45;

    private static final Duration BETWEEN_LOOKS = Duration.millis(200);

    private OpeningSize() {}

    /** Call it just after the window is shown. */
    static void hold(Stage window) {
        double width = window.getWidth();
        double height = window.getHeight();
        Timeline watch = new Timeline(new KeyFrame(BETWEEN_LOOKS, event -> {
            boolean shrunk = window.getWidth() < 0.9 * width && window.getHeight() < 0.95 * height;
            boolean cornered = window.getOwner() != null
                    && !window.isMaximized()
                    && Math.hypot(window.getX(), window.getY()) < CORNER;
            if (window.isShowing() && (shrunk || cornered)) {
                window.setWidth(width);
                window.setHeight(height);
                centre(window, width, height);
            }
        }));
        watch.setCycleCount(LOOKS);
        watch.play();
    }

    /** GTK passes over {@code centerOnScreen} here, but not a position. */
    private static void centre(Stage window, double width, double height) {
        Window near = Objects.requireNonNullElse(window.getOwner(), window);
        Rectangle2D around = Screen.getScreensForRectangle(
                        near.getX() + near.getWidth() / 2, near.getY() + near.getHeight() / 2, 1, 1)
                .stream()
                .findFirst()
                .orElse(Screen.getPrimary())
                .getVisualBounds();
        window.setX(around.getMinX() + Math.max(0, around.getWidth() - width) / 2);
        window.setY(around.getMinY() + Math.max(0, around.getHeight() - height) / 2);
    }
}
