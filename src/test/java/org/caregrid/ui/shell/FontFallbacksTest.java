package org.caregrid.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.caregrid.ui.WindowTest;
import org.junit.jupiter.api.Test;

class FontFallbacksTest extends WindowTest {
    @Test
    void chineseIsSetInItsOwnSquareLettersAndNotInNarrowBoxes() {
        assumeTrue(
                Font.getFamilies().stream().anyMatch(family -> family.contains("CJK")), "no Chinese font is installed");
        for (String family : List.of("System", "SansSerif")) {
            Text text = new Text("手术室");
            text.setFont(Font.font(family, 20));
            assertThat(onFx(() -> text.getLayoutBounds().getWidth())).isEqualTo(60, within(1.0));
        }
    }
}
