package org.caregrid.optimise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.caregrid.plan.Alternative;
import org.caregrid.plan.Evaluation;
import org.caregrid.plan.Finding;
import org.caregrid.plan.Model;
import org.caregrid.plan.Objective;
import org.caregrid.plan.RecordRef;
import org.caregrid.plan.Result;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SolveJobTest {
    /** A plan is a number to make small; negative ones break the rules. */
    private static final Model<String, Integer> SMALLEST = new Model<>() {
        @Override
        public List<Finding> validate(String scenario) {
            return List.of();
        }

        @Override
        public List<Objective> objectives(String scenario) {
            return List.of(new Objective("size", "Size", "", false));
        }

        @Override
        public Evaluation evaluate(String scenario, Integer plan) {
            return new Evaluation(
                    List.of((double) plan),
                    Map.of(),
                    plan < 0 ? List.of(Finding.error(RecordRef.SCENARIO, "Negative.")) : List.of());
        }
    };

    private final CompletableFuture<Boolean> released = new CompletableFuture<>();

    @AfterEach
    void releaseStuckSolvers() {
        released.complete(true);
    }

    private static SolveJob<Integer> start(Settings settings, Consumer<Search<Integer>> work) {
        return SolveJob.start(
                SMALLEST,
                new Solver<>() {
                    @Override
                    public List<Solver.Method> methods() {
                        return List.of(new Solver.Method("auto", "Automatic", ""));
                    }

                    @Override
                    public void solve(String scenario, Search<Integer> search) {
                        work.accept(search);
                    }
                },
                "",
                settings,
                List.of());
    }

    @Test
    void aPlanThatBreaksARuleIsNeverKept() {
        Result<Integer> result = start(
                        Settings.timed("auto", 60), search -> List.of(7, -1, 4).forEach(search::offer))
                .await();
        assertThat(result.plans()).extracting(Alternative::plan).containsExactly(4);
    }

    @Test
    void theTimeLimitHoldsThoughTheSolverNeverReturns() {
        Result<Integer> result =
                start(Settings.timed("auto", 0.05), search -> released.join()).await();
        assertThat(result.ending()).isEqualTo(Result.Ending.FINISHED);
        assertThat(result.explanation()).contains("may still exist");
    }

    @Test
    void stopKeepsWhatAStuckSolverFound() {
        CompletableFuture<Evaluation> offered = new CompletableFuture<>();
        SolveJob<Integer> job = start(Settings.timed("auto", 3600), search -> {
            offered.complete(search.offer(5));
            released.join();
        });
        offered.join();
        job.stop();
        Result<Integer> result = job.await();
        assertThat(result.ending()).isEqualTo(Result.Ending.STOPPED);
        assertThat(result.plans()).extracting(Alternative::plan).containsExactly(5);
    }

    @Test
    void aWorkerThatRunsOutOfMemoryLeavesThePlansFoundSoFar() {
        Result<Integer> result = start(
                        Threads.of(2, Settings.timed("auto", 60)),
                        search -> search.inParallel(worker -> {
                            search.offer(3);
                            search.offer(new long[Integer.MAX_VALUE - 8].length);
                        }))
                .await();
        assertThat(result.ending()).isEqualTo(Result.Ending.FAILED);
        assertThat(result.explanation()).contains("ran out of memory");
        assertThat(result.plans()).extracting(Alternative::plan).containsExactly(3);
    }

    @Test
    void aPlanOverrulesWhateverWasSaidOfThereBeingNone() {
        Finding none = Finding.error(RecordRef.SCENARIO, "There is none.");
        Result<Integer> result = start(Settings.timed("auto", 60), search -> {
                    search.remarkIfNoPlan(none);
                    search.impossible(List.of(none));
                    search.offer(5);
                })
                .await();

        assertThat(result.ending()).isEqualTo(Result.Ending.FINISHED);
        assertThat(result.remarks()).isEmpty();
    }

    @Test
    void statusSaysNoMoreThanIsKnown() {
        Result<Integer> bounded = start(Settings.timed("auto", 60), search -> {
                    search.offer(200);
                    search.bound(0, 190);
                    search.bound(0, 150);
                })
                .await();
        assertThat(bounded.status(bounded.plans().get(0))).isEqualTo("within 5% of the bound");
        Result<Integer> proved = start(Settings.timed("auto", 60), search -> {
                    search.offer(200);
                    search.offer(200, true);
                })
                .await();
        assertThat(proved.status(proved.plans().get(0))).isEqualTo("proved optimal");
        Result<Integer> found =
                start(Settings.timed("auto", 60), search -> search.offer(200)).await();
        assertThat(found.status(found.plans().get(0))).startsWith("best found in");
    }
}
