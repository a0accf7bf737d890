package org.caregrid.homecare;

/** Holds a visit to a caregiver and a time. A team's visit has a pin for each member who is held. */
public record Pin(String caregiver, Visit visit) {}
