package org.caregrid.homecare.solve;

/** The biases of one rebuilding. They are drawn anew each time, so that no single one has to suit every day. */
final class Leaning {
    static final int NOBODY = -1;
    static final int EVERYBODY = -2;

    /** For each new contact, since contacts that are used up are lost to later patients. */
    double contactPrice;
    /** For each minute by which other visits must give way. */
    double pushPrice;
    /** The share of good places that is overlooked. */
    double blink;
    /** A caregiver whose wage is ignored, because no single request would pay for calling them in. */
    int welcome = NOBODY;
    /** A caregiver who gets no new stops. */
    int resting = NOBODY;
    /** Breaks ties between the two ends of a free stretch. */
    boolean late;
    /** How much of what a patient's other requests would earn may be spent on reaching the first, from 0 to 1. */
    double credit = 1;
    /** How many places are listed for each stop. */
    int width = 3;
    /** How many more placings may fail than there are stops to place. */
    int patience = 6;
    /** How many placings are tried after a way has been found. */
    int curiosity;

    /** For placing one request as well as can be, rather than many quickly. */
    static Leaning thorough(Prices prices) {
        Leaning leaning = new Leaning();
        leaning.pushPrice = prices.changes.perMinute();
        leaning.width = Shortlist.MOST;
        leaning.patience = 400;
        leaning.curiosity = 60;
        return leaning;
    }
}
