package org.caregrid.theatre.report;

/** A part of the floor plan that can be switched off. */
public enum Layer {
    NAMES("Names and sizes"),
    DIMENSIONS("Dimensions"),
    FLOWS("Flow lines"),
    MET("Closeness that is met"),
    UNMET("Closeness that is not met");

    private final String title;

    Layer(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
