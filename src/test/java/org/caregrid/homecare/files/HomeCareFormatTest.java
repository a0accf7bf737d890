package org.caregrid.homecare.files;

import static org.assertj.core.api.Assertions.assertThat;

import org.caregrid.homecare.Day;
import org.caregrid.homecare.Days;
import org.caregrid.homecare.SmallDay;
import org.junit.jupiter.api.Test;

class HomeCareFormatTest {
    @Test
    void plansToCompareThatShareANameAreBothKept() {
        Day day = Days.of(SmallDay.with("/baselines", "[{'id': 'a', 'name': 'Today'}, {'id': 'b', 'name': 'Today'}]"));

        assertThat(day.baselines()).containsOnlyKeys("Today", "Today (b)");
    }
}
