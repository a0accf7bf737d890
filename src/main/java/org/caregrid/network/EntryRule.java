package org.caregrid.network;

import java.util.List;

/**
 * How patients come in from their zones.
 *
 * @param single a zone uses one site for everything
 * @param nearest no zone passes a closer open entry site of the same tier or of a lower level
 */
public record EntryRule(List<String> tiers, boolean single, boolean nearest, boolean allowUnmet, double confidence) {}
