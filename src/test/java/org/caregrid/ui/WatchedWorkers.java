package org.caregrid.ui;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Runs a window's background work, and knows whether any is still to report. With {@code -Dcaregrid.lag=MILLIS} each
 * task starts up to that much later, as on a starved machine.
 */
final class WatchedWorkers implements Executor {
    private static final int LAG_MILLIS = Integer.getInteger("caregrid.lag", 0);

    private final Set<Thread> unfinished = ConcurrentHashMap.newKeySet();
    private final AtomicInteger submitted = new AtomicInteger();

    @Override
    public void execute(Runnable task) {
        Thread worker = new Thread(
                () -> {
                    try {
                        task.run();
                    } finally {
                        unfinished.remove(Thread.currentThread());
                    }
                },
                "worker");
        worker.setDaemon(true);
        unfinished.add(worker);
        submitted.incrementAndGet();
        CompletableFuture.delayedExecutor(
                        ThreadLocalRandom.current().nextInt(LAG_MILLIS + 1), TimeUnit.MILLISECONDS, Runnable::run)
                .execute(worker::start);
    }

    int submitted() {
        return submitted.get();
    }

    /** A task that is waiting for a solver does not count: the test may mean to stop it. */
    boolean idle() {
        return unfinished.stream()
                .map(Thread::getState)
                .allMatch(state -> state == Thread.State.WAITING || state == Thread.State.TIMED_WAITING);
    }
}
