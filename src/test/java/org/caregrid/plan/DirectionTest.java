package org.caregrid.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Bidi;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DirectionTest {
    private static final String NAME = "مریم رضایی";

    @Test
    void whatStandsBesideARightToLeftNameKeepsItsOrder() {
        for (String text : List.of(NAME + " (1 of 2)", NAME + ", 2030-01-31", NAME + " 11:20", NAME + " × 2")) {
            String shown = Direction.forDisplay(text);
            Bidi order = new Bidi(shown, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);

            assertThat(order.baseIsLeftToRight()).isTrue();
            assertThat(IntStream.range(0, shown.length()).filter(index -> order.getLevelAt(index) > 0))
                    .hasSize(NAME.length());
        }
    }

    @Test
    void namesAloneAndProseAreLeftAsTheyAre() {
        for (String text : List.of("", "Patient 12", "王小明", NAME, "بیمار 12", (NAME + " ").repeat(8) + "(GP).")) {
            assertThat(Direction.forDisplay(text)).isEqualTo(text);
        }
    }
}
