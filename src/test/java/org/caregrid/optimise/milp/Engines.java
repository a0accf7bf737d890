package org.caregrid.optimise.milp;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.caregrid.optimise.Budget;
import org.caregrid.optimise.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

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
        assumeTrue(engine != Settings.Engine.NATIVE || NativeLibrary.loads(), "the native engine does not load");
        return settings.withEngine(engine);
    }

    /** The objective that the weights of a model's variables and expressions add up to. */
    public static Linear objectiveOf(ExpressionsBasedModel model) {
        Expression objective = model.objective();
        Optimisation.Result zeros =
                Optimisation.Result.of(Optimisation.State.UNEXPLORED, new double[model.countVariables()]);
        return Linear.of(objective).plus(objective.evaluate(zeros).doubleValue());
    }

    static Milp milp(Settings.Engine engine) {
        Settings settings = on(engine, Settings.counted("exact", 100_000, 1));
        return Milp.of(settings, new Budget(settings));
    }
}
