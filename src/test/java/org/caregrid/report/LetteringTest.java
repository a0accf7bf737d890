package org.caregrid.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class LetteringTest {
    @Test
    void textThatFitsIsKeptOnOneLine() {
        assertThat(Lettering.fitted("North\nwing", Lettering.PLAIN, 200)).isEqualTo("North wing");
    }

    @Test
    void aCutNeverPassesTheWidthOrSplitsALetter() {
        for (String name : List.of("Post-anaesthesia care unit", "𠮷".repeat(30))) {
            for (int most = 25; most < 100; most++) {
                String fitted = Lettering.fitted(name, Lettering.PLAIN, most);
                assertThat(Lettering.width(fitted, Lettering.PLAIN)).isLessThanOrEqualTo(most);
                assertThat(fitted).endsWith("…");
                assertThat(name).startsWith(fitted.replace("…", ""));
                assertThat(StandardCharsets.UTF_8.newEncoder().canEncode(fitted))
                        .isTrue();
            }
        }
    }

    @Test
    void nothingIsLeftWhereNoLetterFits() {
        assertThat(Lettering.fitted("Store", Lettering.PLAIN, 3)).isEmpty();
        assertThat(Lettering.fitted("Store", Lettering.PLAIN, -10)).isEmpty();
    }
}
