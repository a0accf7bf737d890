package org.caregrid.plan;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void oneOfAUnitIsSingular() {
        assertThat(Numbers.signed(-1, "patients")).isEqualTo("−1 patient");
        assertThat(Numbers.format(1.00001, "grid units")).isEqualTo("1 grid unit");
        assertThat(Numbers.format(2, "patients")).isEqualTo("2 patients");
        assertThat(Numbers.format(1, "reais")).isEqualTo("1 reais");
    }

    @Test
    void clockTimesBeforeMidnightKeepTheirSign() {
        assertThat(Numbers.clock(-5)).isEqualTo("-00:05");
        assertThat(Numbers.clock(1505.4)).isEqualTo("25:05");
    }
}
