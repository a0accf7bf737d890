package org.caregrid.homecare.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caregrid.homecare.solve.TwoNurses.patient;
import static org.caregrid.homecare.solve.TwoNurses.route;
import static org.caregrid.homecare.solve.TwoNurses.wash;

import java.util.List;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Measure;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.solve.Unserved.Cause;
import org.caregrid.plan.Alternative;
import org.junit.jupiter.api.Test;

class UnservedTest {
    @Test
    void aPlanThatIsLegalOnlyByRoundingIsNotCalledBroken() {
        Day day = TwoNurses.of(TwoNurses.washes("A", "B"), "");
        Schedule rounded = new Schedule(List.of(route("Ana", wash("A", 489.9995))));
        assertThat(Unserved.explain(day, rounded))
                .extracting(Unserved.Reason::cause)
                .containsExactly(Cause.FITS);
    }

    private static final String PINNED =
            "'pins': [{'caregiver': 'Ana', 'patient': 'A', 'procedure': 'wash', 'start': 540}]";

    @Test
    void nobodySpeaksTheLanguage() {
        assertReason(
                "{'id': 'B', 'x': 5, 'y': 0, 'languages': ['fa'], 'requests': [{'procedure': 'wash'}]}",
                "",
                Cause.NO_CAREGIVER,
                "both the skill and a language");
    }

    @Test
    void theOnlyCaregiverHasMetEnoughPeople() {
        assertReason(
                patient("B", 5, "{'procedure': 'jab'}"),
                "'maxContacts': {'caregiver': 1}",
                Cause.CONTACT_LIMIT,
                "would break a contact limit");
    }

    @Test
    void theOnlyCaregiverIsBusyThen() {
        assertReason(
                patient("B", 5, "{'procedure': 'jab', 'earliest': 550, 'latest': 560}"),
                PINNED,
                Cause.NO_TIME,
                "the only suitable caregiver");
    }

    @Test
    void theJourneyCostsMoreThanTheVisitEarns() {
        assertReason(patient("B", 40, "{'procedure': 'jab'}"), "", Cause.DOES_NOT_PAY, "costs 40 more than it earns");
    }

    @Test
    void aRequestThatFitsAndPaysIsSaidToFit() {
        assertReason(patient("B", 5, "{'procedure': 'wash'}"), "", Cause.FITS, "profit up 200");
    }

    @Test
    void nothingIsClaimedOfAPlanThatBreaksRules() {
        Day day = TwoNurses.of(TwoNurses.washes("A", "B"), "");
        assertThat(Unserved.explain(day, new Schedule(List.of(route("Ana", wash("A", 100))))))
                .extracting(Unserved.Reason::cause)
                .containsExactly(Cause.UNKNOWN);
    }

    @Test
    void everyUnservedRequestOfASolversPlanGetsAReason() {
        for (int seed = 0; seed < 15; seed++) {
            Day day = RandomDays.of(seed, 10, 3);
            for (Alternative<Schedule> plan : TwoNurses.solve(day, 100).plans()) {
                assertThat(Unserved.explain(day, plan.plan()))
                        .hasSize((int) Measure.UNSERVED.of(plan.evaluation()))
                        .noneMatch(reason -> reason.cause() == Cause.UNKNOWN);
            }
        }
    }

    private static void assertReason(String patient, String more, Cause cause, String said) {
        Day day = TwoNurses.of(TwoNurses.washes("A") + "," + patient, more);
        assertThat(Unserved.explain(day, new Schedule(List.of(route("Ana", wash("A", 540))))))
                .singleElement()
                .satisfies(reason -> {
                    assertThat(reason.patient()).isEqualTo("B");
                    assertThat(reason.cause()).isEqualTo(cause);
                    assertThat(reason.text()).contains(said);
                });
    }
}
