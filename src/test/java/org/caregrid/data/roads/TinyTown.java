package org.caregrid.data.roads;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.caregrid.plan.Numbers;

/** An extract of our own: a square of streets whose south side is one way, with a footpath across it. */
public final class TinyTown {
    /** The corners are 0.01° apart, which is 1.112 km at the equator. */
    public static final double SIDE_KM = 1.112;

    private TinyTown() {}

    public static Path write(Path folder) throws IOException {
        return Files.writeString(folder.resolve("town.osm"), extract(false));
    }

    /** With an island that is large enough to count as a road network of its own, 0.1° to the north. */
    static Path writeWithIsland(Path folder) throws IOException {
        return Files.writeString(folder.resolve("islands.osm"), extract(true));
    }

    private static String extract(boolean withIsland) {
        StringBuilder nodes =
                new StringBuilder(node(1, 0, 0) + node(2, 0, 0.01) + node(3, 0.01, 0.01) + node(4, 0.01, 0));
        StringBuilder ways = new StringBuilder(way(1, "residential", "<tag k='oneway' v='yes'/>", 1, 2)
                + way(2, "primary", "", 2, 3)
                + way(3, "residential", "", 3, 4)
                + way(4, "residential", "", 4, 1)
                + way(5, "footway", "", 1, 3));
        if (withIsland) {
            for (int step = 0; step < 250; step++) {
                nodes.append(node(100 + step, 0.1, step * 0.0001)).append(node(1000 + step, 0, -0.0001 * (step + 1)));
                ways.append(way(1000 + step, "residential", "", step == 0 ? 1 : 999 + step, 1000 + step));
                if (step > 0) {
                    ways.append(way(100 + step, "residential", "", 99 + step, 100 + step));
                }
            }
        }
        return "<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6'>\n" + nodes + ways + "</osm>\n";
    }

    private static String node(int id, double lat, double lon) {
        return "<node id='%d' lat='%s' lon='%s'/>\n".formatted(id, Numbers.exact(lat), Numbers.exact(lon));
    }

    private static String way(int id, String kind, String tags, int from, int to) {
        return "<way id='%d'><nd ref='%d'/><nd ref='%d'/><tag k='highway' v='%s'/>%s</way>\n"
                .formatted(id, from, to, kind, tags);
    }
}
