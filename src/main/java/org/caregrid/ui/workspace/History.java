package org.caregrid.ui.workspace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;

/** Undo and redo over whole, immutable snapshots. */
public final class History<T> {
    private static final int MOST_STEPS = 200;

    private record Step<T>(String name, T state) {}

    private final Deque<Step<T>> done = new ArrayDeque<>();
    private final Deque<Step<T>> undone = new ArrayDeque<>();
    private final ReadOnlyStringWrapper undoName = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper redoName = new ReadOnlyStringWrapper("");
    private final Consumer<T> listener;
    private T present;

    History(T first, Consumer<T> listener) {
        this.present = first;
        this.listener = listener;
    }

    T present() {
        return present;
    }

    void record(String name, T next) {
        done.push(new Step<>(name, present));
        if (done.size() > MOST_STEPS) {
            done.removeLast();
        }
        undone.clear();
        moveTo(next);
    }

    public void undo() {
        move(done, undone);
    }

    public void redo() {
        move(undone, done);
    }

    private void move(Deque<Step<T>> from, Deque<Step<T>> to) {
        Step<T> step = from.poll();
        if (step != null) {
            to.push(new Step<>(step.name(), present));
            moveTo(step.state());
        }
    }

    private void moveTo(T state) {
        present = state;
        undoName.set(done.isEmpty() ? "" : done.element().name());
        redoName.set(undone.isEmpty() ? "" : undone.element().name());
        listener.accept(state);
    }

    /** Empty when there is nothing to undo. */
    public ReadOnlyStringProperty undoName() {
        return undoName.getReadOnlyProperty();
    }

    public ReadOnlyStringProperty redoName() {
        return redoName.getReadOnlyProperty();
    }
}
