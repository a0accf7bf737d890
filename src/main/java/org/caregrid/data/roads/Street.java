package org.caregrid.data.roads;

import java.util.List;
import org.caregrid.geo.Position;

/** A stretch of street. Its rank is 0 for motorways and trunk roads, 1 for main roads, 2 for streets, 3 for lanes and paths. */
public record Street(int rank, List<Position> line) {
    public static final int RANKS = 4;
}
