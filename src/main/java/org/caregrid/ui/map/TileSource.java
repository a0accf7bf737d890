package org.caregrid.ui.map;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Where map tiles come from: an address with {z}, {x} and {y} in it, or nowhere. */
record TileSource(String template) {
    static final TileSource OFF = new TileSource("off");
    static final TileSource OPEN_STREET_MAP = new TileSource("https://tile.openstreetmap.org/{z}/{x}/{y}.png");

    /** What the system property or the environment demands, whatever the planner prefers. */
    static Optional<TileSource> imposed() {
        return Stream.of(System.getProperty("caregrid.tiles"), System.getenv("CAREGRID_TILES"))
                .filter(text -> text != null && !text.isBlank())
                .findFirst()
                .map(TileSource::parse);
    }

    /** Anything but a usable address turns tiles off, so that a slip sends no request. */
    static TileSource parse(String text) {
        TileSource source = new TileSource(text.strip());
        try {
            URI sample = source.address(0, 0, 0);
            boolean usable = Stream.of("{z}", "{x}", "{y}").allMatch(text::contains)
                    && ("http".equals(sample.getScheme()) || "https".equals(sample.getScheme()))
                    && sample.getHost() != null;
            return usable ? source : OFF;
        } catch (IllegalArgumentException malformed) {
            return OFF;
        }
    }

    boolean on() {
        return !equals(OFF);
    }

    URI address(int zoom, long column, long row) {
        return URI.create(template.replace("{z}", Integer.toString(zoom))
                .replace("{x}", Long.toString(column))
                .replace("{y}", Long.toString(row)));
    }

    /** A name for this source's cache that gives away no key in its address. */
    String folderName() {
        return UUID.nameUUIDFromBytes(template.getBytes(StandardCharsets.UTF_8)).toString();
    }

    /** Nearly every tile server draws OpenStreetMap's data, so other servers get that credit too. */
    String credit() {
        String data = "© OpenStreetMap contributors";
        return equals(OPEN_STREET_MAP) ? data : "Tiles: " + address(0, 0, 0).getHost() + " · " + data;
    }
}
