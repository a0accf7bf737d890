package org.caregrid.ui.shell;

import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.stage.Stage;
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
                window.centerOnScreen();
            }
        }));
        watch.setCycleCount(LOOKS);
        watch.play();
    }
}
