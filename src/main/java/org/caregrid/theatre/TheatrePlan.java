package org.caregrid.theatre;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The placements of rooms and corridors, by id. A plan being drawn may lack some. */
public record TheatrePlan(Map<String, Placement> placements) {
    public static final TheatrePlan EMPTY = new TheatrePlan(Map.of());

    public TheatrePlan {
        placements = Collections.unmodifiableMap(new LinkedHashMap<>(placements));
    }

    public TheatrePlan with(String id, Placement place) {
        Map<String, Placement> changed = new LinkedHashMap<>(placements);
        changed.put(id, place);
        return new TheatrePlan(changed);
    }

    public TheatrePlan without(Collection<String> ids) {
        Map<String, Placement> rest = new LinkedHashMap<>(placements);
        ids.forEach(rest::remove);
        return new TheatrePlan(rest);
    }
}
