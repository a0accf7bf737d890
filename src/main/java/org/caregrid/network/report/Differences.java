package org.caregrid.network.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caregrid.network.NetworkAccount;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.NetworkScenario;
import org.caregrid.network.Site;
import org.caregrid.plan.DataTable;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.RecordRef;

/** What one plan does otherwise than another, by site and by zone. */
final class Differences {
    private Differences() {}

    static DataTable between(NetworkScenario scenario, NetworkPlan one, NetworkPlan other) {
        NetworkAccount first = new NetworkAccount(scenario, one);
        NetworkAccount second = new NetworkAccount(scenario, other);
        List<DataTable.Row> rows = new ArrayList<>();
        Map<String, String> referredBefore = referredTo(scenario, one);
        Map<String, String> referredAfter = referredTo(scenario, other);
        Iterator<NetworkAccount.SiteLine> otherSites = second.sites().iterator();
        for (NetworkAccount.SiteLine before : first.sites()) {
            NetworkAccount.SiteLine after = otherSites.next();
            Site site = before.site();
            if (before.open() != after.open()) {
                add(rows, site.ref(), site.name(), "Open or closed", state(before), state(after));
            } else {
                add(
                        rows,
                        site.ref(),
                        site.name(),
                        "Refers to",
                        referredBefore.getOrDefault(site.id(), ""),
                        referredAfter.getOrDefault(site.id(), ""));
            }
        }
        rows.sort(Comparator.comparing(row -> row.cells().get(1).toString()));
        Iterator<NetworkAccount.ZoneLine> otherZones = second.zones().iterator();
        for (NetworkAccount.ZoneLine before : first.zones()) {
            add(
                    rows,
                    before.zone().ref(),
                    before.zone().name(),
                    "Enters at",
                    NetworkTables.entersAt(scenario, before),
                    NetworkTables.entersAt(scenario, otherZones.next()));
        }
        return new DataTable(
                "Differences",
                Stream.of("Place", "What differs", "First plan", "Second plan")
                        .map(DataTable.Column::new)
                        .toList(),
                rows);
    }

    private static String state(NetworkAccount.SiteLine line) {
        return line.open() ? "Open, " + Numbers.count(Math.round(line.patients()), "patient") : "Closed";
    }

    private static Map<String, String> referredTo(NetworkScenario scenario, NetworkPlan plan) {
        return Link.of(plan).stream()
                .filter(link -> !link.entry())
                .sorted(Comparator.comparingInt(link -> scenario.sites().index(link.to())))
                .collect(Collectors.groupingBy(
                        Link::from,
                        Collectors.mapping(link -> scenario.sites().nameOf(link.to()), Collectors.joining(", "))));
    }

    private static void add(
            List<DataTable.Row> rows, RecordRef subject, String name, String what, String before, String after) {
        if (!before.equals(after)) {
            rows.add(DataTable.Row.of(
                    subject, name, what, before.isEmpty() ? "Nowhere" : before, after.isEmpty() ? "Nowhere" : after));
        }
    }
}
