package org.caregrid.theatre;

/** A wish that two rooms, named by id, be adjacent or not. */
public record Closeness(String one, String other, Rating rating) {
    public static final String TABLE = "closeness";

    /** Whether the wish is met, given whether the rooms are adjacent. */
    public boolean metBy(boolean adjacent) {
        return rating.points() == 0 || adjacent == (rating.points() > 0);
    }
}
