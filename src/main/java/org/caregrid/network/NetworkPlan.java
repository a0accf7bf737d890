package org.caregrid.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The open sites, the patients' flows, and for each open site with a crew the role in each post. */
public record NetworkPlan(List<String> open, List<Flow> flows, Map<String, List<String>> crews) {
    public static final NetworkPlan EMPTY = new NetworkPlan(List.of(), List.of(), Map.of());

    public NetworkPlan {
        open = List.copyOf(open);
        flows = List.copyOf(flows);
        crews = Collections.unmodifiableMap(new LinkedHashMap<>(crews));
    }

    public boolean servesNobody() {
        return flows.stream().allMatch(flow -> flow.patients() <= Tolerance.NO_FLOW);
    }
}
