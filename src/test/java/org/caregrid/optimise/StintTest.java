package org.caregrid.optimise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class StintTest {
    private final Budget budget = new Budget(Settings.counted(Settings.AUTO, 100, 1));

    @Test
    void endsWithItsStepsOrItsShareWhicheverComesFirst() {
        Stint few = Stint.of(budget, 10, 0.5);
        Stint many = Stint.of(budget, 1000, 0.2);

        few.step(5);
        assertThat(List.of(few.progress(), many.progress())).containsExactly(0.5, 0.25);
        many.step(15);
        assertThat(List.of(few.over(), many.over())).containsExactly(false, true);
    }

    @Test
    void aPartChargesTheWholeButAnOpeningChargesNothing() {
        Stint whole = Stint.of(budget, 10, 1);
        whole.part(4).step(4);
        Stint.opening(budget, 50).step(50);

        assertThat(List.of(whole.done(), budget.steps())).containsExactly(4L, 4L);
    }

    @Test
    void anInfiniteShareOutlastsTheIterationsButNotStop() {
        Stint owed = Stint.of(budget, 400, Double.POSITIVE_INFINITY);

        owed.step(200);
        assertThat(owed.progress()).isEqualTo(0.5);
        budget.end();
        assertThat(owed.progress()).isOne();
    }
}
