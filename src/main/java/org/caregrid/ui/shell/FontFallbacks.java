package org.caregrid.ui.shell;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/**
 * JavaFX 21 on Linux leaves the Chinese fonts out of its fallbacks, and shows Chinese
 * as boxes. Text with a joined script is laid out by Pango, and the fonts that Pango finds stay as fallbacks.
 */
final class FontFallbacks {
    private static final String HINDI_AND_CHINESE = "अस्पताल 東京 医院 한국";

    private FontFallbacks() {}

    static void learn() {
        for (String family : List.of("System", "SansSerif")) {
            for (FontWeight weight : List.of(FontWeight.NORMAL, FontWeight.BOLD)) {
                Text text = new Text(HINDI_AND_CHINESE);
                text.setFont(Font.font(family, weight, 12));
                Bounds unused = text.getLayoutBounds();
            }
        }
    }
}
