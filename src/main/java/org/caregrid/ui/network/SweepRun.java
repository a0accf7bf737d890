package org.caregrid.ui.network;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.NetworkScenario;
import org.caregrid.network.report.SweepCharts;
import org.caregrid.network.sweep.Sweep;
import org.caregrid.network.sweep.SweepJob;
import org.caregrid.optimise.Settings;
import org.caregrid.plan.Objective;
import org.caregrid.plan.Ranking;
import org.caregrid.problem.Study;
import org.caregrid.ui.workspace.Desktop;
import org.caregrid.ui.workspace.Workspace;

/** One sensitivity analysis under way or finished, with no view of its own. */
final class SweepRun {
    private final Workspace<NetworkScenario, NetworkPlan> workspace;
    private final Sweep sweep;
    private final SweepJob job;
    private final String fingerprint;
    private final ReadOnlyObjectWrapper<Optional<SweepCharts>> charts = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();

    /** For a valid study; the settings hold for each step. */
    SweepRun(Workspace<NetworkScenario, NetworkPlan> workspace, Sweep sweep, Settings settings) {
        this.workspace = workspace;
        this.sweep = sweep;
        Study<NetworkScenario, NetworkPlan> study = workspace.study().get();
        fingerprint = study.fingerprint();
        job = new SweepJob(study.document(), sweep, settings);
    }

    void start() {
        Desktop desktop = workspace.desktop();
        List<Double> priorities = priorities();
        running.set(true);
        desktop.background(
                "The sensitivity analysis",
                () -> job.run(soFar -> {
                    SweepCharts made = new SweepCharts(soFar, priorities);
                    desktop.foreground().execute(() -> charts.set(Optional.of(made)));
                }),
                result -> running.set(false),
                () -> running.set(false));
    }

    /** Those of the sliders, where there are sliders for these objectives. */
    private List<Double> priorities() {
        List<Objective> objectives = workspace.study().get().objectives();
        return workspace
                        .plans()
                        .front()
                        .get()
                        .filter(front -> front.result().objectives().equals(objectives))
                        .isPresent()
                ? workspace.plans().preferences().get().stream()
                        .map(Ranking.Preference::weight)
                        .toList()
                : Collections.nCopies(objectives.size(), 1.0);
    }

    Sweep sweep() {
        return sweep;
    }

    /** Of the data that were analysed. */
    String fingerprint() {
        return fingerprint;
    }

    /** Of the steps that are finished, once there is one. */
    ReadOnlyObjectProperty<Optional<SweepCharts>> charts() {
        return charts.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    double progress() {
        return job.progress();
    }

    String status() {
        int done = charts.get().map(made -> made.result().points().size()).orElse(0);
        int all = sweep.steps().size();
        if (done == all) {
            return "All " + all + " steps are done.";
        }
        return running.get()
                ? "Solving step " + (done + 1) + " of " + all + " ("
                        + sweep.steps().get(done).label() + ")…"
                : "Stopped after " + done + " of " + all + " steps.";
    }

    void stop() {
        job.stop();
    }
}
