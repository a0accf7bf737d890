package org.caregrid.theatre;

/** Where the centre of a room or corridor is, whether it is turned by a quarter, and the id of its section. */
public record Placement(double x, double y, boolean rotated, String section) {
    public boolean matches(Placement other) {
        return Math.abs(x - other.x) <= Box.SLACK
                && Math.abs(y - other.y) <= Box.SLACK
                && rotated == other.rotated
                && section.equals(other.section);
    }
}
