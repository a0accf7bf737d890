package org.caregrid.plan;

/** A record with an id and a name to show. */
public interface Identified {
    String id();

    /** Its own name, or else its id. */
    String name();
}
