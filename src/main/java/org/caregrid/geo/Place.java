package org.caregrid.geo;

import org.jspecify.annotations.Nullable;

/** Somewhere that people travel from or to. */
public interface Place {
    String id();

    /** Absent where a travel table alone gives the distances. */
    @Nullable
    Position position();
}
