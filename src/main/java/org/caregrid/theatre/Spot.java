package org.caregrid.theatre;

/** A point on a floor. */
public record Spot(double x, double y, int floor) {}
