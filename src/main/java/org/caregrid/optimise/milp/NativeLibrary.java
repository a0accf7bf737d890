package org.caregrid.optimise.milp;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Loads OR-Tools once, on first use, and ends its solves before the program exits, which would crash under them. */
final class NativeLibrary {
    /** Set to {@code off}, this system property keeps the library from being used. */
    static final String SWITCH = "caregrid.native";

    private static final long EXIT_WAIT_NANOS = 10_000_000_000L;
    private static final long POLL_NANOS = 10_000_000;
    private static final Set<EngineRun> RUNNING = ConcurrentHashMap.newKeySet();
    private static @Nullable Boolean loaded;
    private static boolean exiting;

    private NativeLibrary() {}

    static synchronized boolean loads() {
        if ("off".equals(System.getProperty(SWITCH))) {
            return false;
        }
        if (loaded == null) {
            loaded = load();
        }
        return loaded;
    }

    private static boolean load() {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(NativeLibrary::endSolves, "end native solves"));
            Loader.loadNativeLibraries();
            return MPSolver.supportsProblemType(MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
        } catch (RuntimeException | LinkageError unusable) {
            return false;
        }
    }

    /** Whether the run may call native code; if so, it must {@link #leave} afterwards. */
    static synchronized boolean enter(EngineRun run) {
        return !exiting && RUNNING.add(run);
    }

    static void leave(EngineRun run) {
        RUNNING.remove(run);
    }

    private static void endSolves() {
        synchronized (NativeLibrary.class) {
            exiting = true;
        }
        long began = System.nanoTime();
        while (!RUNNING.isEmpty() && System.nanoTime() - began < EXIT_WAIT_NANOS) {
            RUNNING.forEach(EngineRun::stop);
            LockSupport.parkNanos(POLL_NANOS);
        }
    }
}
