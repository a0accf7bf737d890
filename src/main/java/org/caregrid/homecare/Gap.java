package org.caregrid.homecare;

/** At one patient, the procedure {@code before} may not start until this long after {@code after} ends. */
public record Gap(String after, String before, double minutes) {}
