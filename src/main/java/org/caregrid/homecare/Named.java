package org.caregrid.homecare;

/** A record with an id, and a name to show, which is the id where the file gives none. */
public interface Named {
    String id();

    String name();
}
