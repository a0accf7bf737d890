package org.caregrid.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.optimise.Settings;
import org.caregrid.optimise.SolveJob;
import org.caregrid.plan.Result;
import org.caregrid.problem.Problems;
import org.caregrid.problem.Study;

/** One solve through the product's ordinary path, with the heap that it took. */
public record Measured<P>(Result<P> result, double peakMegabytes) {
    public static Measured<?> solve(ScenarioDocument document, Settings settings) {
        return solve(Problems.of(document, document.name()).study(document), settings, Double.NEGATIVE_INFINITY);
    }

    /** Ends early once the first objective is down to {@code floor}, a value that cannot be beaten. */
    public static <S, P> Measured<P> solve(Study<S, P> study, Settings settings, double floor) {
        System.gc();
        heap().forEach(MemoryPoolMXBean::resetPeakUsage);
        SolveJob<P> job = study.solve(settings, List.of());
        ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
        Future<?> watch = watcher.scheduleWithFixedDelay(
                () -> {
                    if (job.snapshot().plans().stream().anyMatch(plan -> plan.value(0) <= floor)) {
                        job.stop();
                    }
                },
                50,
                50,
                TimeUnit.MILLISECONDS);
        Result<P> result = job.await();
        watch.cancel(false);
        watcher.shutdown();
        double peak = peakHeapBytes() / 1e6;
        if (result.ending() == Result.Ending.FAILED
                || !result.plans().stream()
                        .allMatch(
                                plan -> study.evaluate(plan.plan()).evaluation().holds())) {
            throw new IllegalStateException(
                    study.document().name() + ": " + result.summary() + " " + result.explanation());
        }
        return new Measured<>(result, peak);
    }

    static long peakHeapBytes() {
        return heap().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
    }

    private static Stream<MemoryPoolMXBean> heap() {
        return ManagementFactory.getMemoryPoolMXBeans().stream().filter(pool -> pool.getType() == MemoryType.HEAP);
    }

    /** The least value of the first objective; infinite with no plan. */
    public double best() {
        return result.plans().stream().mapToDouble(plan -> plan.value(0)).min().orElse(Double.POSITIVE_INFINITY);
    }
}
