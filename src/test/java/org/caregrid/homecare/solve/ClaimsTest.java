package org.caregrid.homecare.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Days;
import org.caregrid.homecare.Schedule;
import org.caregrid.optimise.Settings;
import org.caregrid.optimise.milp.Engines;
import org.caregrid.plan.Alternative;
import org.caregrid.plan.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is claimed of odd days, against plans guessed blindly: the methods share their arrays, and could share a mistake. */
class ClaimsTest {
    private static final int GUESSES = 500;
    private static final double ROUNDING = 0.01;

    /** Objectives that reward waste. */
    @ParameterizedTest
    @ValueSource(ints = {36, 235, 392})
    void noGuessBeatsABoundOrAProof(int seed) {
        OddDays odd = new OddDays(seed);
        Day day = Days.of(odd.document);
        double best = legalGuesses(odd, day)
                .mapToDouble(plan -> TwoNurses.judge(day, plan).values().get(0))
                .min()
                .orElseThrow();
        Result<Schedule> result = exactly(day);

        assertThat(result.bounds().get("goal")).isLessThan(best + ROUNDING);
        assertThat(result.plans()).noneMatch(plan -> plan.provenOptimal() && plan.value(0) > best + ROUNDING);
    }

    /** Breaks and visits that take no time, on days with no minute to spare. */
    @ParameterizedTest
    @ValueSource(ints = {28, 69, 123, 250, 319, 363, 407, 458, 677})
    void aDayWithALegalGuessIsSolvedAndExplained(int seed) {
        OddDays odd = new OddDays(seed);
        Day day = Days.of(odd.document);
        List<Schedule> guesses = legalGuesses(odd, day).toList();

        assertThat(guesses)
                .isNotEmpty()
                .allSatisfy(plan -> assertThat(Unserved.explain(day, plan))
                        .noneMatch(reason -> reason.cause() == Unserved.Cause.UNKNOWN));
        assertThat(TwoNurses.solve(day, 300).plans().get(0).plan().routes()).isNotEmpty();
        assertThat(exactly(day).plans()).isNotEmpty();
    }

    /** Visits of no length, which could form a loop of their own away from the hub. */
    @ParameterizedTest
    @ValueSource(ints = {69, 123})
    void theModelsOptimumIsAPlan(int seed) {
        assertThat(exactly(Days.of(new OddDays(seed).document)).plans())
                .singleElement()
                .matches(Alternative::provenOptimal);
    }

    /** A team that was pinned only in part before now, and a pin after hours. */
    @ParameterizedTest
    @ValueSource(ints = {365, 605})
    void aDayWithNoLegalGuessIsProvedImpossible(int seed) {
        OddDays odd = new OddDays(seed);
        Day day = Days.of(odd.document);

        assertThat(legalGuesses(odd, day)).isEmpty();
        assertThat(exactly(day).ending()).isEqualTo(Result.Ending.IMPOSSIBLE);
    }

    private static Stream<Schedule> legalGuesses(OddDays odd, Day day) {
        return Stream.generate(() -> odd.guess(day))
                .limit(GUESSES)
                .filter(plan ->
                        !plan.routes().isEmpty() && TwoNurses.judge(day, plan).holds());
    }

    private static Result<Schedule> exactly(Day day) {
        return TwoNurses.solve(day, Engines.on(Settings.Engine.NATIVE, Settings.counted(Settings.EXACT, 400, 1)));
    }
}
