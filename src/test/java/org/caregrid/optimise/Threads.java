package org.caregrid.optimise;

/** Fixes the number of threads, which the product takes from the machine or the command line. */
public final class Threads {
    private Threads() {}

    public static Settings of(int threads, Settings settings) {
        return new Settings(
                settings.method(),
                settings.seconds(),
                settings.seed(),
                threads,
                settings.iterations(),
                settings.engine());
    }
}
