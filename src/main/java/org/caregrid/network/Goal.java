package org.caregrid.network;

import java.util.Locale;
import org.caregrid.plan.Objective;
import org.caregrid.plan.RecordRef;

/** An objective as the scenario states it, to be minimised. Name and unit are empty where the terms should give them. */
public record Goal(String id, String name, String unit, Terms terms) {
    public Objective describe(NetworkScenario scenario) {
        String capitalised = id.isEmpty() ? id : id.substring(0, 1).toUpperCase(Locale.ROOT) + id.substring(1);
        return new Objective(
                id,
                name.isBlank() ? terms.name(scenario, capitalised) : name,
                unit.isEmpty() ? terms.unit(scenario) : unit,
                false);
    }

    public RecordRef ref() {
        return new RecordRef("objectives", id);
    }
}
