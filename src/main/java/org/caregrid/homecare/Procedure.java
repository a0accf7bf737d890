package org.caregrid.homecare;

import org.caregrid.plan.Identified;

/** A kind of visit, with its usual length and what each visit earns. */
public record Procedure(String id, String name, double minutes, double revenue) implements Identified {}
