package org.caregrid.theatre;

/** A room or corridor where a plan puts it. */
public record Placed(Space space, Placement place, Section section, Box box) {
    public String id() {
        return space.id();
    }

    public String name() {
        return space.name();
    }

    public int floor() {
        return section.floor();
    }

    public Spot centre() {
        return new Spot(place.x(), place.y(), floor());
    }
}
