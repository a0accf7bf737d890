package org.caregrid.ui;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Point2D;
import javafx.scene.Parent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Window;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.robot.Motion;
import org.testfx.service.query.PointQuery;
import org.testfx.util.WaitForAsyncUtils;

/**
 * A robot that, like a person, sees what one action brings about before it takes the next. TestFX alone waits some 50
 * ms, so on a busy machine it would act on a window whose background work has not reported yet.
 */
public abstract class SettlingRobot extends ApplicationTest {
    static final int PATIENCE_SECONDS = 60;

    /** A running solve keeps making work, so the window may never be still. */
    private static final int MOST_ROUNDS = 12;

    /** The windowless platform takes a drag of up to 20 pixels for a click. */
    private static final double BEYOND_A_CLICK = 25;

    private final WatchedWorkers workers = new WatchedWorkers();

    Executor workers() {
        return workers;
    }

    protected <T> T onFx(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(PATIENCE_SECONDS * 1000L, question);
    }

    /** Waits for the background work and whatever follows from it, and lays the windows out. */
    protected void layOut() {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int submitted = workers.submitted();
            try {
                WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, workers::idle);
            } catch (TimeoutException never) {
                throw new AssertionError("The background work never ended.", never);
            }
            // Twice, as a view may answer its new size with a step that it queues.
            onFx(SettlingRobot::layOutWindows);
            boolean moved = onFx(SettlingRobot::layOutWindows);
            if (!moved && workers.submitted() == submitted) {
                return;
            }
        }
    }

    /** Returns whether any needed it. */
    private static boolean layOutWindows() {
        boolean needed = false;
        for (Window shown : List.copyOf(Window.getWindows())) {
            Parent root = shown.getScene().getRoot();
            needed |= root.isNeedsLayout();
            root.applyCss();
            root.layout();
        }
        return needed;
    }

    /** Overshoots on the way, so that however short it is, it counts as a drag. */
    protected void dragBetween(Point2D from, Point2D to) {
        moveTo(from).press(MouseButton.PRIMARY).moveTo(from.add(BEYOND_A_CLICK, 0));
        moveTo(to).release(MouseButton.PRIMARY);
    }

    private FxRobot settled(FxRobot robot) {
        layOut();
        return robot;
    }

    @Override
    public FxRobot interact(Runnable action) {
        return settled(super.interact(action));
    }

    @Override
    public <T> FxRobot interact(Callable<T> action) {
        return settled(super.interact(action));
    }

    @Override
    public FxRobot clickOn(PointQuery point, Motion motion, MouseButton... buttons) {
        return settled(super.clickOn(point, motion, buttons));
    }

    @Override
    public FxRobot doubleClickOn(PointQuery point, Motion motion, MouseButton... buttons) {
        return settled(super.doubleClickOn(point, motion, buttons));
    }

    @Override
    public FxRobot moveTo(PointQuery point, Motion motion) {
        return settled(super.moveTo(point, motion));
    }

    @Override
    public FxRobot press(MouseButton... buttons) {
        return settled(super.press(buttons));
    }

    @Override
    public FxRobot release(MouseButton... buttons) {
        return settled(super.release(buttons));
    }

    @Override
    public FxRobot drop() {
        return settled(super.drop());
    }

    @Override
    public FxRobot dropTo(PointQuery point) {
        return settled(super.dropTo(point));
    }

    @Override
    public FxRobot push(KeyCode... keys) {
        return settled(super.push(keys));
    }

    @Override
    public FxRobot type(KeyCode... keys) {
        return settled(super.type(keys));
    }
}
