package org.caregrid.theatre;

/** How much it matters that two rooms are adjacent, by the letters of a relationship chart. */
public enum Rating {
    A(16, "absolutely necessary"),
    E(8, "especially important"),
    I(4, "important"),
    O(2, "ordinary"),
    U(0, "unimportant"),
    X(-2, "undesirable");

    private final int points;
    private final String meaning;

    Rating(int points, String meaning) {
        this.points = points;
        this.meaning = meaning;
    }

    public int points() {
        return points;
    }

    /** Such as "A absolutely necessary (16)". */
    public String label() {
        return name() + " " + meaning + " (" + points + ")";
    }

    public String meaning() {
        return meaning;
    }
}
