package org.caregrid.optimise.milp;

/** One solve on one engine. */
interface EngineRun {
    /** Blocks until the engine ends, by itself or through {@link #stop}. */
    MilpAnswer solve();

    /** Asks the engine to end. Called from another thread, again and again until it has. */
    void stop();
}
