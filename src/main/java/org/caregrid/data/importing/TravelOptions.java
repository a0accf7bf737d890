package org.caregrid.data.importing;

import org.jspecify.annotations.Nullable;

/**
 * What only a travel import needs.
 *
 * @param unit the unit of the file's values; null to detect it
 * @param fromTable the table of the places where trips start, where ids alone do not tell; may be empty
 * @param bothWays whether a pair that is listed one way holds for the way back too
 * @param dropOthers whether to remove the places that the file does not name, from the tables that it is about
 */
public record TravelOptions(
        @Nullable Unit unit,
        String fromTable,
        String toTable,
        boolean bothWays,
        boolean dropOthers,
        Unlisted unlisted) {
    public static final TravelOptions DETECT = new TravelOptions(null, "", "", false, false, Unlisted.AUTO);

    /** What holds for a pair that the table does not list. */
    public enum Unlisted {
        /** As before, unless straight lines would be in another unit or would fill in pairs marked as having no way. */
        AUTO,
        NONE,
        KEEP
    }
}
