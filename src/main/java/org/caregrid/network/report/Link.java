package org.caregrid.network.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.Tolerance;

/** All the patients who go from one place to another, whatever their service or referral. */
public record Link(boolean entry, String from, String to, double patients) {
    /** The largest first. */
    public static List<Link> of(NetworkPlan plan) {
        Map<Link, Double> sums = new LinkedHashMap<>();
        plan.flows().stream()
                .filter(flow -> flow.patients() > Tolerance.NO_FLOW)
                .forEach(flow ->
                        sums.merge(new Link(flow.isEntry(), flow.from(), flow.to(), 0), flow.patients(), Double::sum));
        return sums.entrySet().stream()
                .map(sum -> new Link(sum.getKey().entry, sum.getKey().from, sum.getKey().to, sum.getValue()))
                .sorted(Comparator.comparingDouble(Link::patients).reversed())
                .toList();
    }

    /** For each zone that enters anywhere, the site that most of its patients use. */
    public static Map<String, String> mainSites(List<Link> links) {
        Map<String, String> sites = new HashMap<>();
        links.stream().filter(Link::entry).forEach(link -> sites.putIfAbsent(link.from, link.to));
        return sites;
    }
}
