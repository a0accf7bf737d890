package org.caregrid.network.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.caregrid.network.NetworkAccount;
import org.caregrid.network.NetworkAccount.SiteLine;
import org.caregrid.network.NetworkAccount.ZoneLine;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.NetworkScenario;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.RecordRef;

/** What a plan does with each zone and site, as labelled values for tooltips and the inspector. */
public final class PlaceFacts {
    private final NetworkScenario scenario;
    private final List<SiteLine> sites;
    private final List<ZoneLine> zones;

    /** For a valid scenario; slow for a large one. */
    public PlaceFacts(NetworkScenario scenario, NetworkPlan plan) {
        this.scenario = scenario;
        NetworkAccount account = new NetworkAccount(scenario, plan);
        sites = account.sites();
        zones = account.zones();
    }

    /** Empty for a record that the plan does not know. */
    public Map<String, String> of(RecordRef record) {
        Map<String, String> facts = new LinkedHashMap<>();
        if (record.table().equals("sites") && scenario.sites().has(record.id())) {
            describe(sites.get(scenario.sites().index(record.id())), facts);
        } else if (record.table().equals("zones") && scenario.zones().has(record.id())) {
            ZoneLine line = zones.get(scenario.zones().index(record.id()));
            facts.put("Enters at", line.sites().isEmpty() ? "Nowhere" : NetworkTables.entersAt(scenario, line));
            put(facts, "Mean trip", line.meanTrip(), scenario.travel().unit());
            put(facts, "Unmet", line.unmet(), "patients");
        }
        return facts;
    }

    private void describe(SiteLine line, Map<String, String> facts) {
        facts.put("Status", line.open() ? "Open" : "Closed");
        put(facts, "Patients", Math.rint(line.patients()), "");
        put(facts, "Utilisation", Utilisation.percent(scenario, line), "%");
        SiteTables.sizeUnits(scenario)
                .forEach(unit -> put(facts, SiteTables.plural(unit), SiteTables.size(scenario, line, unit), ""));
        put(facts, "Staff", SiteTables.headcount(line), "");
        put(facts, "Referrals short", line.shortage(), "");
        put(facts, "Mean trip", line.meanTrip(), scenario.travel().unit());
    }

    private static void put(Map<String, String> facts, String label, double value, String unit) {
        if (value >= Tabulation.NEGLIGIBLE) {
            facts.put(label, Numbers.format(value, unit));
        }
    }
}
