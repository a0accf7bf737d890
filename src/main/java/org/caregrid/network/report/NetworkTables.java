package org.caregrid.network.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caregrid.geo.Place;
import org.caregrid.network.Cap;
import org.caregrid.network.Flow;
import org.caregrid.network.Measure;
import org.caregrid.network.NetworkAccount;
import org.caregrid.network.NetworkAccount.GroupLine;
import org.caregrid.network.NetworkAccount.SiteLine;
import org.caregrid.network.NetworkAccount.StaffLine;
import org.caregrid.network.NetworkAccount.StreamLine;
import org.caregrid.network.NetworkAccount.ZoneLine;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.NetworkScenario;
import org.caregrid.network.Referral;
import org.caregrid.network.Service;
import org.caregrid.network.Site;
import org.caregrid.network.Tolerance;
import org.caregrid.plan.DataTable;
import org.caregrid.plan.IdList;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.RecordRef;

/** The result tables of one plan for a valid scenario. */
final class NetworkTables {
    private record Offered(SiteLine line, Service service) {}

    private record Figure(String name, double value, String unit) {}

    private final NetworkScenario scenario;
    private final NetworkPlan plan;
    private final NetworkAccount account;
    private final String distance;

    /** The open sites, with those that the plan closes or wrongly uses. */
    private final List<SiteLine> sites;

    NetworkTables(NetworkScenario scenario, NetworkPlan plan) {
        this.scenario = scenario;
        this.plan = plan;
        account = new NetworkAccount(scenario, plan);
        distance = scenario.travel().unit();
        sites = account.sites().stream()
                .filter(line -> line.open() || line.site().existing() || line.patients() > 0)
                .toList();
    }

    NetworkAccount account() {
        return account;
    }

    List<DataTable> all() {
        return Stream.of(
                        sites(true),
                        zones("Zones", account.zones(), true),
                        groups(),
                        services(),
                        staff(),
                        staffBySite(),
                        streams(),
                        measures(),
                        flows())
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    /** Ids are for matching rows with other data, so paper goes without them. */
    DataTable sites(boolean withIds) {
        boolean today = scenario.sites().stream().anyMatch(Site::existing);
        Tabulation<SiteLine> table = new Tabulation<>(sites)
                .text("Site", line -> line.site().name())
                .text(
                        "Tier",
                        line -> scenario.tiers().size() > 1
                                ? scenario.tierOf(line.site()).name()
                                : "")
                .text("Change", line -> change(line, today))
                .number("Patients", "", SiteLine::patients)
                .number("Utilisation", "%", line -> Utilisation.percent(scenario, line));
        for (String unit : sizeUnits(scenario)) {
            table.numberIfAny(plural(unit), "", line -> size(scenario, line, unit));
        }
        table.numberIfAny("Referrals short", "", SiteLine::shortage)
                .number("Mean trip", distance, SiteLine::meanTrip)
                .numberIfAny("Fixed cost", scenario.moneyUnit(), SiteLine::fixedCost)
                .numberIfAny("Capacity cost", scenario.moneyUnit(), SiteLine::capacityCost);
        return (withIds ? table.ids(SiteLine::site) : table)
                .table("Sites", line -> line.site().ref());
    }

    private static String change(SiteLine line, boolean anyExistToday) {
        if (!line.open()) {
            return "Closed";
        }
        if (line.site().existing()) {
            return "Kept";
        }
        return anyExistToday ? "New" : "";
    }

    /** What services are sized in, such as beds. */
    static List<String> sizeUnits(NetworkScenario scenario) {
        return scenario.services().stream()
                .map(Service::unit)
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
    }

    static double size(NetworkScenario scenario, SiteLine line, String unit) {
        return line.units().entrySet().stream()
                .filter(units -> scenario.services().byId(units.getKey()).unit().equals(unit))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    static String plural(String unit) {
        return capitalised(unit) + "s";
    }

    /** A role or a unit as a heading. */
    private static String capitalised(String word) {
        // Two letters are initials, as in GP.
        int capitals = word.length() <= 2 ? word.length() : 1;
        return word.substring(0, capitals).toUpperCase(Locale.ROOT)
                + word.substring(capitals).replace('-', ' ');
    }

    DataTable staffBySite() {
        Tabulation<SiteLine> table = new Tabulation<>(
                        sites.stream().filter(line -> !line.staff().isEmpty()).toList())
                .text("Site", line -> line.site().name());
        for (String role : scenario.roles()) {
            table.numberIfAny(capitalised(role), "", line -> line.staff().getOrDefault(role, 0.0));
        }
        return table.table("Staff by site", line -> line.site().ref());
    }

    DataTable zones(String title, List<ZoneLine> lines, boolean withIds) {
        Tabulation<ZoneLine> table = new Tabulation<>(lines)
                .text("Zone", line -> line.zone().name())
                .text("Group", line -> line.zone().group())
                .numberIfAny("Population", "", line -> line.zone().population())
                .number("Demand", "patients", ZoneLine::demand)
                .numberIfAny("Unmet", "patients", ZoneLine::unmet)
                .text("Enters at", line -> entersAt(scenario, line))
                .number("Mean trip", distance, ZoneLine::meanTrip);
        return (withIds ? table.ids(ZoneLine::zone) : table)
                .table(title, line -> line.zone().ref());
    }

    /** Such as "North (70%), East (30%)". */
    static String entersAt(NetworkScenario scenario, ZoneLine line) {
        return line.sites().entrySet().stream()
                .map(used -> scenario.sites().nameOf(used.getKey())
                        + (line.sites().size() == 1 ? "" : " (" + share(used.getValue(), line) + ")"))
                .collect(Collectors.joining(", "));
    }

    /** A plan changed by hand may send patients from a zone that has none. */
    private static String share(double patients, ZoneLine line) {
        return Numbers.format(Math.rint(100 * patients / Math.max(patients, line.demand())), "%");
    }

    private List<Double> reaches() {
        return scenario.measuresUsed().stream()
                .filter(measure -> measure.kind() == Measure.Kind.PEOPLE_BEYOND)
                .map(Measure::distance)
                .toList();
    }

    DataTable groups() {
        Tabulation<GroupLine> table = new Tabulation<>(account.groups())
                .text("Group", GroupLine::group)
                .number("Zones", "", GroupLine::zones)
                .number("Demand", "patients", GroupLine::demand)
                .numberIfAny("Unmet", "patients", GroupLine::unmet)
                .number("Mean trip", distance, GroupLine::meanTrip)
                .number("Longest trip", distance, GroupLine::longestTrip);
        for (double reach : reaches()) {
            table.number(
                    "Within " + Numbers.format(reach, distance),
                    "%",
                    line -> 100 * account.peopleWithin(reach, line.group()) / line.people());
        }
        return table.table("Access by group", line -> RecordRef.SCENARIO);
    }

    DataTable services() {
        List<Offered> offered = sites.stream()
                .filter(line -> line.open() && line.units().size() > 1)
                .flatMap(line -> line.units().keySet().stream()
                        .map(id -> new Offered(line, scenario.services().byId(id))))
                .toList();
        Tabulation<Offered> table = new Tabulation<>(offered)
                .text("Site", offer -> offer.line().site().name())
                .text("Service", offer -> offer.service().name())
                .number(
                        "Patients",
                        "",
                        offer -> offer.line()
                                .patientsByService()
                                .getOrDefault(offer.service().id(), 0.0));
        for (String unit : sizeUnits(scenario)) {
            table.number(
                    plural(unit),
                    "",
                    offer -> offer.service().unit().equals(unit)
                            ? offer.line().units().getOrDefault(offer.service().id(), 0.0)
                            : Double.NaN);
        }
        return table.number("Utilisation", "%", NetworkTables::shareOfMost)
                .table("Services at sites", offer -> offer.line().site().ref());
    }

    private static double shareOfMost(Offered offer) {
        String service = offer.service().id();
        double most = Objects.requireNonNull(offer.line().site().services().get(service))
                .max();
        return Double.isFinite(most) ? 100 * offer.line().units().getOrDefault(service, 0.0) / most : Double.NaN;
    }

    DataTable staff() {
        return new Tabulation<>(account.staff())
                .text("Role", line -> capitalised(line.role()))
                .number("Needed", "", StaffLine::needed)
                .number("Available", "", StaffLine::available)
                .number("Spare", "", line -> line.available() - line.needed())
                .table("Staff", line -> RecordRef.SCENARIO);
    }

    DataTable streams() {
        return new Tabulation<>(scenario.referrals().isEmpty() ? List.of() : account.streams())
                .text("Entry or referral", StreamLine::name)
                .number("Patients", "", StreamLine::patients)
                .numberIfAny("Short", "patients", StreamLine::shortage)
                .number("Mean trip", distance, StreamLine::meanTrip)
                .table(
                        "Entry and referrals",
                        line -> scenario.referrals().has(line.id())
                                ? scenario.referrals().byId(line.id()).ref()
                                : RecordRef.SCENARIO);
    }

    DataTable measures() {
        List<Figure> figures = new ArrayList<>();
        for (Measure measure : NetworkAccount.measures(scenario)) {
            if (account.value(measure) != 0 || scenario.measuresUsed().contains(measure)) {
                figures.add(new Figure(measure.name(scenario), account.value(measure), measure.unit(scenario)));
            }
        }
        figures.add(new Figure("Mean trip on entry", account.streams().get(0).meanTrip(), distance));
        double people = Arrays.stream(scenario.people()).sum();
        for (double reach : reaches()) {
            String within = " within " + Numbers.format(reach, distance);
            figures.add(new Figure("People" + within, account.peopleWithin(reach), "people"));
            figures.add(new Figure("Share" + within, 100 * account.peopleWithin(reach) / people, "%"));
        }
        for (Cap cap : scenario.caps()) {
            figures.add(new Figure(
                    "Cap: " + cap.name() + " (at most " + Numbers.format(cap.most()) + ")",
                    cap.terms().value(account::value),
                    cap.unit(scenario)));
        }
        return new Tabulation<>(figures)
                .text("Measure", Figure::name)
                .number("Value", "", Figure::value)
                .text("Unit", Figure::unit)
                .table("Measures", figure -> RecordRef.SCENARIO);
    }

    private DataTable flows() {
        return new Tabulation<>(plan.flows().stream()
                        .filter(flow -> flow.patients() > Tolerance.NO_FLOW)
                        .toList())
                .text("From", flow -> (flow.isEntry() ? scenario.zones() : scenario.sites()).nameOf(flow.from()))
                .text("To", flow -> scenario.sites().nameOf(flow.to()))
                .text(
                        "Came by",
                        flow -> flow.isEntry() ? "Entry" : scenario.referrals().nameOf(flow.stream()))
                .text("Service", flow -> scenario.services().nameOf(serviceAtEnd(flow)))
                .text("Home zone", flow -> scenario.zones().nameOf(flow.home()))
                .number("Patients", "", Flow::patients)
                .number("Trip", distance, this::trip)
                .table("Flows", flow -> new RecordRef(flow.isEntry() ? "zones" : "sites", flow.from()));
    }

    private String serviceAtEnd(Flow flow) {
        Referral referral = scenario.referrals().find(flow.stream());
        return referral == null ? flow.service() : referral.toService();
    }

    private double trip(Flow flow) {
        String start = flow.home().isEmpty() ? flow.from() : flow.home();
        IdList<? extends Place> starts = flow.isEntry() || !flow.home().isEmpty() ? scenario.zones() : scenario.sites();
        return starts.has(start) && scenario.sites().has(flow.to())
                ? scenario.travel().between(starts.byId(start), scenario.sites().byId(flow.to()))
                : Double.NaN;
    }
}
