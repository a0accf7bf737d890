package org.caregrid.optimise.milp;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleSupplier;
import org.caregrid.optimise.Budget;
import org.caregrid.optimise.Search;
import org.caregrid.optimise.Settings;
import org.caregrid.optimise.SolveJob;
import org.caregrid.plan.BadInputException;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/**
 * Minimises ojAlgo models on the engine that the settings choose, on one thread, within a search's time. A repeatable
 * search limits each solve to as many nodes as it has iterations. Immutable; the model is only read.
 */
public final class Milp {
    /** How long a stopped engine has to hand in its best solution. */
    private static final double GRACE_SECONDS = 0.3;

    private static final long POLL_MILLIS = 10;
    private static final long NODES_TO_COMPLETE_A_START = 200;
    private static final double[] NO_START = {};
    private static final double ROUNDING = 1e-6;

    /** Relative gaps are taken of at least this, so that they mean something for an objective near 0. */
    static final double NEAR_ZERO = 1e-3;

    private final Settings.Engine engine;
    private final Budget budget;
    private final double seconds;
    private final long nodes;
    private final double[] start;
    private final boolean cuts;

    private Milp(Settings.Engine engine, Budget budget, double seconds, long nodes, double[] start, boolean cuts) {

        this.engine = engine;
        this.budget = budget;
        this.seconds = seconds;
        this.nodes = nodes;
        this.start = start;
        this.cuts = cuts;
    }

    public static Milp of(Search<?> search) {
        return of(search.settings(), search.budget());
    }

    /** Refuses settings that ask for the native engine where it cannot be loaded. */
    public static Milp of(Settings settings, Budget budget) {
        if (settings.engine() == Settings.Engine.NATIVE && !NativeLibrary.loads()) {
            throw new BadInputException("The native MILP engine (SCIP) cannot be loaded on this computer."
                    + " Choose the engine \"auto\" or \"ojalgo\".");
        }
        long nodes = settings.repeatable() ? settings.iterations() : Long.MAX_VALUE;
        return new Milp(settings.engine(), budget, Double.POSITIVE_INFINITY, nodes, NO_START, true);
    }

    /** The first call may load the library, which takes a moment. */
    public boolean isNative() {
        return engine != Settings.Engine.OJALGO && NativeLibrary.loads();
    }

    /** Limits each solve to this time as well as to the budget's. */
    public Milp within(double most) {
        return new Milp(engine, budget, most, nodes, start, cuts);
    }

    public Milp withNodes(long most) {
        return new Milp(engine, budget, seconds, most, start, cuts);
    }

    /** Has SCIP only branch, which is faster where rows are switched by big Ms and cuts barely raise the bound. */
    public Milp withoutCuts() {
        return new Milp(engine, budget, seconds, nodes, start, false);
    }

    /**
     * Starts from values by variable index. Any may be NaN: unless they are a whole solution, the integers given are
     * fixed and the rest is solved for first. The answer is never worse than a start that can be so completed.
     */
    public Milp startingFrom(double[] values) {
        return new Milp(engine, budget, seconds, nodes, values.clone(), cuts);
    }

    /** Minimises the given sum, and ignores the model's weights. */
    public MilpAnswer minimise(ExpressionsBasedModel model, Linear objective) {
        return minimise(Program.of(model, objective));
    }

    /** A clock that runs down from now, and drops to zero on Stop. */
    DoubleSupplier countdown() {
        double deadline = budget.elapsedSeconds() + seconds;
        return () -> Math.min(budget.remainingSeconds(), deadline - budget.elapsedSeconds());
    }

    MilpAnswer minimise(Program program) {
        if (program.contradictory()) {
            return MilpAnswer.infeasible();
        }
        DoubleSupplier secondsLeft = countdown();
        double floor = program.floor();
        MilpAnswer first = completedStart(program);
        MilpAnswer found = run(program, first.values(), nodes, secondsLeft);
        if (found.status() == MilpAnswer.Status.INFEASIBLE && !first.solved()) {
            // Engines also say "infeasible" of a model whose objective has no lower limit.
            boolean confirmed = Double.isFinite(floor)
                    || run(program.minimising(new Linear()), NO_START, nodes, secondsLeft)
                                    .status()
                            == MilpAnswer.Status.INFEASIBLE;
            return confirmed ? found : MilpAnswer.unknown(floor);
        }
        if (found.optimal() && found.objective() <= first.objective() + tolerance(first.objective())) {
            return found;
        }
        MilpAnswer best = first.objective() < found.objective() ? first : found;
        double bound = found.bound() <= best.objective() ? Math.max(floor, found.bound()) : floor;
        return best.solved() ? MilpAnswer.checked(program, best.values(), false, bound) : MilpAnswer.unknown(bound);
    }

    /** How much two objective values may differ by an engine's rounding. */
    static double tolerance(double value) {
        return ROUNDING * Math.max(NEAR_ZERO, Math.abs(value));
    }

    MilpAnswer completedStart(Program program) {
        if (start.length == 0) {
            return MilpAnswer.unknown(Double.NEGATIVE_INFINITY);
        }
        if (start.length != program.columns().size()) {
            throw new IllegalArgumentException("A start needs one value for each variable");
        }
        double[] values = start;
        if (!program.admits(start)) {
            long most = Math.min(nodes, NODES_TO_COMPLETE_A_START);
            values = run(program.withIntegersFixed(start), NO_START, most, countdown())
                    .values();
        }
        return MilpAnswer.unproved(program, values);
    }

    private MilpAnswer run(Program program, double[] solution, long nodeLimit, DoubleSupplier secondsLeft) {
        if (program.columns().isEmpty()) {
            return MilpAnswer.checked(program, NO_START, true, program.offset());
        }
        if (secondsLeft.getAsDouble() <= 0) {
            return MilpAnswer.unknown(Double.NEGATIVE_INFINITY);
        }
        EngineRun run = isNative()
                ? new NativeRun(program, solution, nodeLimit, cuts, secondsLeft)
                : new OjAlgoRun(program, solution, nodeLimit);
        CompletableFuture<MilpAnswer> solving = CompletableFuture.supplyAsync(run::solve, SolveJob::onNewThread);
        double giveUpAt = Double.POSITIVE_INFINITY;
        while (budget.elapsedSeconds() < giveUpAt) {
            if (finishesSoon(solving)) {
                MilpAnswer answer = solving.join();
                return program.turnsOnUnseenCosts(answer.objective())
                        ? MilpAnswer.unproved(program, answer.values())
                        : answer;
            }
            if (secondsLeft.getAsDouble() <= 0) {
                run.stop();
                giveUpAt = Math.min(giveUpAt, budget.elapsedSeconds() + GRACE_SECONDS);
            }
        }
        SolveJob.onNewThread(() -> {
            // SCIP forgets an interrupt that comes while it is still setting up.
            while (!finishesSoon(solving)) {
                run.stop();
            }
        });
        return MilpAnswer.unknown(Double.NEGATIVE_INFINITY);
    }

    /** Waits a moment; an interrupt acts as Stop. */
    private boolean finishesSoon(CompletableFuture<?> solving) {
        try {
            solving.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            return true;
        } catch (ExecutionException failed) {
            return true;
        } catch (TimeoutException stillRunning) {
            return false;
        } catch (InterruptedException interrupt) {
            budget.end();
            return false;
        }
    }
}
