package org.caregrid.theatre;

/** A wish that two rooms, named by id, be adjacent or not. */
public record Closeness(String one, String other, Rating rating) {
    public static final String TABLE = "closeness";
}
