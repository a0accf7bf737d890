package org.caregrid.report;

import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;

/** The colours of drawings and charts. Series follow Okabe and Ito, whose colours colour-blind readers tell apart. */
public record Palette(
        Color background,
        Color surface,
        Color grid,
        Color muted,
        Color text,
        Color accent,
        Color warning,
        Color danger,
        Color good) {
    public static final Palette LIGHT = new Palette(
            Color.WHITE,
            new Color(0xf3f5f7),
            new Color(0xd8dee4),
            new Color(0x57606a),
            new Color(0x24292f),
            new Color(0x0072b2),
            new Color(0xe69f00),
            new Color(0xd1242f),
            new Color(0x009e73));
    public static final Palette DARK = new Palette(
            new Color(0x0d1117),
            new Color(0x161b22),
            new Color(0x30363d),
            new Color(0x8b949e),
            new Color(0xc9d1d9),
            new Color(0x56b4e9),
            new Color(0xe69f00),
            new Color(0xff6b61),
            new Color(0x2bc498));

    private static final List<Color> SERIES = Stream.of(
                    0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0xc9bc1f, 0x8c8c8c)
            .map(Color::new)
            .toList();

    public Color series(int index) {
        return index == 0 ? accent : SERIES.get(Math.floorMod(index, SERIES.size()));
    }

    public boolean dark() {
        return equals(DARK);
    }

    public static Color faded(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }
}
