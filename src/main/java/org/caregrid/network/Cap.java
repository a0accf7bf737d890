package org.caregrid.network;

import org.caregrid.plan.Identified;
import org.caregrid.plan.RecordRef;

/** A limit on a sum of measures, such as a budget. */
public record Cap(String id, String name, Terms terms, double most) implements Identified {
    public String unit(NetworkScenario scenario) {
        return terms.unit(scenario);
    }

    public RecordRef ref() {
        return new RecordRef("caps", id);
    }
}
