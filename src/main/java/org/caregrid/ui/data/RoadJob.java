package org.caregrid.ui.data;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.caregrid.data.roads.Progress;
import org.caregrid.data.roads.RoadTravel;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.files.Schema;
import org.caregrid.plan.Failures;
import org.caregrid.ui.workspace.Desktop;
import org.caregrid.ui.workspace.Workspace;

/** One search of the roads at a time, in the background, with its progress and its end. */
final class RoadJob {
    private final Workspace<?, ?> workspace;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");
    private final ReadOnlyDoubleWrapper share = new ReadOnlyDoubleWrapper();
    private AtomicBoolean stopped = new AtomicBoolean();

    RoadJob(Workspace<?, ?> workspace) {
        this.workspace = workspace;
    }

    ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    ReadOnlyStringProperty status() {
        return status.getReadOnlyProperty();
    }

    /** Negative while the end is not known. */
    ReadOnlyDoubleProperty share() {
        return share.getReadOnlyProperty();
    }

    /** A search that ends changes the scenario, as one undo step. */
    void start(RoadTravel request, Consumer<RoadTravel.Outcome> done, Consumer<String> failed) {
        Desktop desktop = workspace.desktop();
        ScenarioDocument document = workspace.document();
        Schema schema = workspace.problem().format().schema(document);
        AtomicBoolean own = new AtomicBoolean();
        stopped = own;
        running.set(true);
        show("Starting", -1);
        Consumer<Runnable> unlessStopped = step -> desktop.foreground().execute(() -> {
            if (!own.get()) {
                step.run();
            }
        });
        Progress progress = new Progress() {
            @Override
            public void report(String stage, double part) {
                unlessStopped.accept(() -> show(stage + "…", part));
            }

            @Override
            public boolean stopped() {
                return own.get();
            }
        };
        desktop.workers().execute(() -> {
            try {
                RoadTravel.Outcome outcome = request.compute(document, schema, progress);
                unlessStopped.accept(() -> {
                    workspace.edit("Road travel", outcome::applyTo);
                    end("Done. " + outcome.summary());
                    done.accept(outcome);
                });
            } catch (RuntimeException | OutOfMemoryError failure) {
                unlessStopped.accept(() -> {
                    end("Nothing was changed.");
                    failed.accept(Failures.explain("The road search", failure));
                });
            }
        });
    }

    /** Answers at once; the search notices a moment later. */
    void stop() {
        if (running.get()) {
            end("Stopped. Nothing was changed.");
        }
    }

    private void end(String message) {
        stopped.set(true);
        running.set(false);
        show(message, 0);
    }

    private void show(String message, double part) {
        status.set(message);
        share.set(part);
    }
}
