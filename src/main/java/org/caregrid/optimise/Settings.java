package org.caregrid.optimise;

import org.caregrid.plan.BadInputException;
import org.caregrid.plan.Numbers;

/**
 * What a solve is asked to do.
 *
 * @param seconds the time limit; may be infinite when {@code iterations} is set
 * @param iterations 0 for a timed search; otherwise the search takes this many steps on one thread, and repeats exactly
 */
public record Settings(String method, double seconds, long seed, int threads, long iterations, Engine engine) {
    public static final String AUTO = "auto";
    public static final String HEURISTIC = "heuristic";
    public static final String EXACT = "exact";

    public static final double DEFAULT_SECONDS = 10;
    public static final int MOST_THREADS = 256;

    /** Which MILP engine solves the ojAlgo models. */
    public enum Engine {
        /** The native one if its library loads. */
        AUTO,
        OJALGO,
        NATIVE
    }

    public Settings {
        if (!(seconds > 0) || (Double.isInfinite(seconds) && iterations == 0)) {
            throw new BadInputException(
                    "The time is " + Numbers.exact(seconds) + " s. Give a number of seconds above 0.");
        }
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("The number of threads is " + threads + ". Give 1 to " + MOST_THREADS + ".");
        }
        if (iterations < 0) {
            throw new BadInputException("The number of iterations is " + iterations + ". Give 1 or more.");
        }
    }

    public static Settings timed(String method, double seconds) {
        return new Settings(method, seconds, 1, defaultThreads(), 0, Engine.AUTO);
    }

    public static Settings counted(String method, long iterations, long seed) {
        return new Settings(method, Double.POSITIVE_INFINITY, seed, 1, iterations, Engine.AUTO);
    }

    public static int defaultThreads() {
        return Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    }

    public Settings withMethod(String other) {
        return new Settings(other, seconds, seed, threads, iterations, engine);
    }

    public Settings withSeconds(double other) {
        return new Settings(method, other, seed, threads, iterations, engine);
    }

    public Settings withSeed(long other) {
        return new Settings(method, seconds, other, threads, iterations, engine);
    }

    public Settings withEngine(Engine other) {
        return new Settings(method, seconds, seed, threads, iterations, other);
    }

    public boolean repeatable() {
        return iterations > 0;
    }
}
