package org.caregrid.benchmark;

import org.caregrid.optimise.Settings;

/** What the home-care trials share. {@code -Dcaregrid.shorten=10} gives every run a tenth of its time. */
final class HomeCareTrials {
    private HomeCareTrials() {}

    static Settings timed(String method, double seconds) {
        return Settings.timed(method, seconds / Double.parseDouble(System.getProperty("caregrid.shorten", "1")))
                .withSeed(Long.getLong("caregrid.seed", 1));
    }
}
