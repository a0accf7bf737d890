package org.caregrid.optimise.milp;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.caregrid.optimise.Budget;
import org.caregrid.optimise.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs tests on each MILP engine. */
public final class Engines {
    /** Marks a test that takes a {@link Settings.Engine}. */
    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @EnumSource(names = {"OJALGO", "NATIVE"})
    public @interface OnBoth {}

    private Engines() {}

    /** The settings with that engine; skips the test where the native library does not load. */
    public static Settings on(Settings.Engine engine, Settings settings) {
        assumeTrue(engine != Settings.Engine.NATIVE || Milp.nativeAvailable(), "the native engine does not load");
        return settings.withEngine(engine);
    }

    static Milp milp(Settings.Engine engine) {
        Settings settings = on(engine, Settings.counted("exact", 100_000, 1));
        return Milp.of(settings, new Budget(settings));
    }
}
