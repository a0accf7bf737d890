package org.caregrid.ui.shell;

import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.stage.Window;
import javafx.util.Duration;

/** On a busy machine GTK may map a window before it is told its size, and it opens at 200 × 200. This puts that right. */
final class OpeningSize {
    private static final int LOOKS = 12;
    private static final Duration BETWEEN_LOOKS = Duration.millis(200);

    private OpeningSize() {}

    /** Call it just after the window is shown. */
    static void hold(Window window) {
        double width = window.getWidth();
        double height = window.getHeight();
        Timeline watch = new Timeline(new KeyFrame(BETWEEN_LOOKS, event -> {
            if (window.isShowing() && window.getWidth() < 0.9 * width && window.getHeight() < 0.95 * height) {
                window.setWidth(width);
                window.setHeight(height);
                window.centerOnScreen();
            }
        }));
        watch.setCycleCount(LOOKS);
        watch.play();
    }
}
