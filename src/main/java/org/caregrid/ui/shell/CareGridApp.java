package org.caregrid.ui.shell;

import java.nio.file.Path;
import java.util.Objects;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.caregrid.files.UserFolder;
import org.caregrid.plan.Failures;

/** Opens the window, with the scenario files that are named. */
public final class CareGridApp extends Application {
    private static final double WIDTH = 1500;
    private static final double HEIGHT = 920;
    private static final double LEAST_WIDTH = 900;
    private static final double LEAST_HEIGHT = 540;

    @Override
    public void start(Stage stage) {
        MainWindow window = new MainWindow(stage, UserFolder.resolve(""));
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            String message = Failures.explain("The last step", failure);
            // A notice, not a dialog: a fault in drawing would open one for every frame.
            Platform.runLater(() -> window.desktop().inform(message + " Your work is still here."));
        });
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        stage.setWidth(Math.min(WIDTH, screen.getWidth()));
        stage.setHeight(Math.min(HEIGHT, screen.getHeight()));
        stage.setMaximized(screen.getWidth() < WIDTH && screen.getHeight() < HEIGHT);
        stage.getIcons()
                .add(new Image(Objects.requireNonNull(getClass().getResource("/pictures/icon.png"))
                        .toExternalForm()));
        stage.show();
        OpeningSize.hold(stage);
        getParameters().getRaw().forEach(file -> window.open(Path.of(file)));
    }

    /** Runs until the window closes, and gives the exit code. */
    public static int run(String... files) {
        try {
            launch(CareGridApp.class, files);
            return 0;
        } catch (UnsupportedOperationException noDisplay) {
            System.err.println(
                    "The window could not open: there is no display, or GTK 3 is missing. For the commands, which need neither, see --help.");
            return 2;
        }
    }
}
