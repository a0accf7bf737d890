package org.caregrid.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.caregrid.optimise.Settings;
import org.caregrid.problem.ScenarioFile;
import org.caregrid.ui.map.MapSurface;
import org.caregrid.ui.shell.MainWindow;
import org.caregrid.ui.workspace.Workspace;

/** Drags a scenario's map round in a real window and prints the time between frames. Arguments: the scenario, and seconds to solve it for. */
public final class MapFrames extends AnimationTimer {
    private static final int WARM_UP = 120;
    private static final int FRAMES = 480;

    private final Workspace<?, ?> workspace;
    private final Stage stage;
    private MapSurface map;
    private final List<Double> millis = new ArrayList<>();
    private long last;
    private int frame;

    private MapFrames(Workspace<?, ?> workspace, Stage stage) {
        this.workspace = workspace;
        this.stage = stage;
    }

    public static void main(String[] arguments) throws IOException {
        System.setProperty("caregrid.tiles", "off");
        ScenarioFile<?, ?> file = ScenarioFile.read(Path.of(arguments[0]));
        Path home = Files.createTempDirectory("caregrid-frames");
        Platform.startup(() -> {
            Stage stage = new Stage();
            MainWindow window = new MainWindow(stage, home);
            stage.setWidth(1280);
            stage.setHeight(720);
            stage.show();
            Workspace<?, ?> workspace = window.open(file);
            workspace.solving().settings().set(Settings.timed(Settings.AUTO, Double.parseDouble(arguments[1])));
            workspace.solving().solve();

            new MapFrames(workspace, stage).start();
        });
    }

    @Override
    public void handle(long pulse) {
        if (map == null) {
            map = (MapSurface) stage.getScene().lookup("#map");
        }
        if (map == null || workspace.solving().running().get()) {
            return;
        }
        long now = System.nanoTime();
        if (frame > WARM_UP) {
            millis.add((now - last) / 1e6);
        }
        last = now;
        double angle = frame / 20.0;
        fire(
                frame == 0 ? MouseEvent.MOUSE_PRESSED : MouseEvent.MOUSE_DRAGGED,
                200 + 120 * Math.cos(angle),
                160 + 100 * Math.sin(angle));
        if (frame++ == WARM_UP + FRAMES) {
            Collections.sort(millis);
            System.out.printf(
                    Locale.ROOT,
                    "%d markers, %s, %d frames: median %.1f ms, 95th percentile %.1f ms, longest %.1f ms%n",
                    map.spots().spots().size(),
                    workspace.plans().shown().get().isPresent() ? "with a plan" : "with no plan",
                    FRAMES,
                    millis.get(FRAMES / 2),
                    millis.get(FRAMES * 95 / 100),
                    millis.get(FRAMES - 1));
            stop();
            Platform.exit();
        }
    }

    /** With the middle button, which pans whatever is under the pointer. */
    private void fire(EventType<MouseEvent> type, double x, double y) {
        Point2D point = map.localToScene(x, y);
        map.fireEvent(new MouseEvent(
                type,
                point.getX(),
                point.getY(),
                0,
                0,
                MouseButton.MIDDLE,
                1,
                false,
                false,
                false,
                false,
                false,
                true,
                false,
                false,
                false,
                false,
                null));
    }
}
