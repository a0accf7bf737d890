package org.caregrid.optimise;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.Model;
import org.caregrid.plan.Result;

/** Runs a solver in the background. The time limit and Stop hold whatever the solver does. */
public final class SolveJob<P> {
    /** How long a solver has to hand in its last plans once its time is up. */
    private static final double GRACE_SECONDS = 0.6;

    private static final long POLL_MILLIS = 20;

    private final Search<P> search;
    private final CompletableFuture<Void> solving;
    private volatile boolean stopped;

    private <S> SolveJob(Solver<S, P> solver, S scenario, Search<P> search) {
        this.search = search;
        this.solving = CompletableFuture.runAsync(() -> solver.solve(scenario, search), SolveJob::onNewThread);
    }

    public static <S, P> SolveJob<P> start(
            Model<S, P> model, Solver<S, P> solver, S scenario, Settings settings, List<P> starts) {
        List<String> methods = solver.methods().stream().map(Solver.Method::id).toList();
        if (!methods.contains(settings.method())) {
            throw new BadInputException("There is no method \"%s\" for this kind of scenario. Use one of: %s."
                    .formatted(settings.method(), String.join(", ", methods)));
        }
        return new SolveJob<>(solver, scenario, new Search<>(model, scenario, settings, starts));
    }

    /** Solves and waits. */
    public static <S, P> Result<P> run(Model<S, P> model, Solver<S, P> solver, S scenario, Settings settings) {
        return start(model, solver, scenario, settings, List.of()).await();
    }

    /** Daemon threads, so that a solver that overruns cannot keep the program alive. */
    public static void onNewThread(Runnable task) {
        Thread thread = new Thread(task, "solver");
        thread.setDaemon(true);
        thread.start();
    }

    public double progress() {
        return search.budget().progress();
    }

    /** The front so far. */
    public Result<P> snapshot() {
        return search.result(Result.Ending.STOPPED);
    }

    public void stop() {
        stopped = true;
        search.budget().end();
    }

    /** Waits for the end; an interrupt acts as Stop. */
    public Result<P> await() {
        Budget budget = search.budget();
        double giveUpAt = Double.POSITIVE_INFINITY;
        try {
            while (budget.elapsedSeconds() < giveUpAt && !finishesSoon()) {
                if (budget.timeIsUp()) {
                    giveUpAt = Math.min(giveUpAt, budget.elapsedSeconds() + GRACE_SECONDS);
                }
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            stop();
        } catch (ExecutionException failure) {
            search.fail(failure);
        } finally {
            budget.end();
        }
        return search.result(stopped ? Result.Ending.STOPPED : Result.Ending.FINISHED);
    }

    private boolean finishesSoon() throws InterruptedException, ExecutionException {
        try {
            solving.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException stillRunning) {
            return false;
        }
    }
}
