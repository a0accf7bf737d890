package org.caregrid.plan;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FailuresTest {
    @Test
    void theLogHoldsNoMessagesSinceTheyMayNameAPatient() {
        Throwable failure =
                new IllegalStateException("Patient 7, 12 High Street", new NumberFormatException("born 1931"));
        assertThat(Failures.traceWithoutMessages(failure))
                .contains("IllegalStateException", "NumberFormatException", "FailuresTest")
                .doesNotContain("High Street", "1931");
    }
}
