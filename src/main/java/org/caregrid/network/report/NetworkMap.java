package org.caregrid.network.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caregrid.geo.Position;
import org.caregrid.geo.Travel;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.NetworkScenario;
import org.caregrid.network.Site;
import org.caregrid.network.Tier;
import org.caregrid.network.Tolerance;
import org.caregrid.network.Zone;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Palette;
import org.caregrid.report.map.Legend;
import org.caregrid.report.map.Legend.Entry;
import org.caregrid.report.map.MapArea;
import org.caregrid.report.map.MapLine;
import org.caregrid.report.map.MapScene;
import org.caregrid.report.map.Marker;
import org.caregrid.report.map.Marker.Badge;
import org.caregrid.report.map.Symbol;
import org.jspecify.annotations.Nullable;

/** Describes a network as a map. The scenario may be faulty, and the plan made for older data. */
public final class NetworkMap {
    private static final String ZONES = "Zones";
    private static final String AREAS = "Zone areas";
    private static final String CLOSED = "Closed sites";
    private static final String ENTRY = "Patients entering";
    private static final String REFERRALS = "Referrals";
    private static final List<Symbol> SYMBOLS = List.of(
            Symbol.TRIANGLE,
            Symbol.SQUARE,
            Symbol.DIAMOND,
            Symbol.CROSS,
            Symbol.STAR,
            Symbol.HEXAGON,
            Symbol.WEDGE,
            Symbol.HOUSE);
    private static final double LARGEST_ZONE = 8;
    private static final double SMALLEST_ZONE = 2.5;

    /** More lines than this overlap so much that each must be fainter. */
    private static final int MANY_LINKS = 300;

    private final NetworkScenario scenario;
    private final Palette palette;
    private final boolean planned;
    private final Set<String> open;
    private final List<Link> links;
    private final Map<String, Double> arriving = new HashMap<>();
    private final Map<String, Double> leaving = new HashMap<>();
    private final Map<String, Double> population = new HashMap<>();
    private final Map<String, Marker> zones = new LinkedHashMap<>();
    private final Map<String, Marker> sites = new LinkedHashMap<>();
    private final double mostDemand;

    private NetworkMap(NetworkScenario scenario, @Nullable NetworkPlan plan, Palette palette) {
        this.scenario = scenario;
        this.palette = palette;
        planned = plan != null;
        open = plan == null ? Set.of() : new HashSet<>(plan.open());
        links = plan == null ? List.of() : Link.of(plan);
        mostDemand =
                scenario.zones().stream().mapToDouble(scenario::demand).max().orElse(0);
        for (Link link : links) {
            arriving.merge(link.to(), link.patients(), Double::sum);
            if (link.entry() && scenario.zones().has(link.from())) {
                leaving.merge(link.from(), link.patients(), Double::sum);
                population.merge(link.to(), scenario.zones().byId(link.from()).population(), Double::sum);
            }
        }
    }

    /** {@code geographicIfEmpty} decides the kind of map while nothing has a position. */
    public static MapScene scene(
            NetworkScenario scenario, @Nullable NetworkPlan plan, Palette palette, boolean geographicIfEmpty) {
        return new NetworkMap(scenario, plan, palette).build(geographicIfEmpty);
    }

    private static Symbol symbolOf(NetworkScenario scenario, String tier) {
        return SYMBOLS.get(Math.floorMod(scenario.tiers().index(tier), SYMBOLS.size()));
    }

    static Color referralColour(Palette palette) {
        return new Color(palette.dark() ? 0xd98cc0 : 0x9c3d84);
    }

    private MapScene build(boolean geographicIfEmpty) {
        scenario.zones().forEach(this::addZone);
        scenario.sites().stream()
                .sorted(Comparator.comparing((Site site) -> !closed(site)).thenComparing(this::level))
                .forEach(this::addSite);
        List<Marker> markers =
                Stream.concat(zones.values().stream(), sites.values().stream()).toList();
        return new MapScene(
                markers.isEmpty()
                        ? geographicIfEmpty
                        : markers.get(0).position().geographic(),
                scenario.travel().roads(),
                areas(),
                Stream.concat(lines(true), lines(false)).toList(),
                markers,
                new Legend(legend(markers)),
                scenario.travel().metric() == Travel.Metric.EUCLIDEAN
                                && scenario.travel().factor() == 1
                        ? scenario.travel().unit()
                        : "");
    }

    private void addZone(Zone zone) {
        Position position = zone.position();
        if (position == null) {
            return;
        }
        double demand = scenario.demand(zone);
        double radius = mostDemand > 0 ? LARGEST_ZONE * Math.sqrt(Math.max(0, demand) / mostDemand) : 0;
        Marker marker =
                Marker.of(zone.ref(), position, ZONES, Symbol.CIRCLE, Math.max(SMALLEST_ZONE, radius), zoneColour());
        if (planned && Tolerance.exceeds(demand, leaving.getOrDefault(zone.id(), 0.0))) {
            marker = marker.withBadge(Badge.ALERT);
        }
        zones.put(
                zone.id(),
                (zone.locked() ? marker.withBadge(Badge.LOCK) : marker).withLabel(planned ? "" : zone.name()));
    }

    private Color zoneColour() {
        return Palette.faded(palette.accent(), 0.6);
    }

    private boolean closed(Site site) {
        return planned ? !open.contains(site.id()) : site.status() == Site.Status.CLOSED;
    }

    private int level(Site site) {
        return scenario.tiers().has(site.tier()) ? scenario.tierOf(site).level() : 1;
    }

    private double utilisation(Site site) {
        return Utilisation.of(
                scenario, site, arriving.getOrDefault(site.id(), 0.0), population.getOrDefault(site.id(), 0.0));
    }

    private void addSite(Site site) {
        Position position = site.position();
        if (position == null) {
            return;
        }
        Symbol symbol = symbolOf(scenario, site.tier());
        double used = utilisation(site);
        Color fill = !planned ? palette.surface() : Double.isNaN(used) ? palette.good() : Utilisation.colour(used);
        double radius = 5.5 + 1.3 * Math.max(1, Math.min(3, level(site)));
        Marker marker = closed(site)
                ? closedMarker(site.ref(), position, symbol)
                : Marker.of(site.ref(), position, scenario.tiers().nameOf(site.tier()), symbol, radius, fill)
                        .withOutline(palette.text())
                        .withLabel(site.name());
        if (Tolerance.exceeds(used, 1)) {
            marker = marker.withBadge(Badge.ALERT);
        }
        if (site.existing()) {
            marker = marker.withBadge(Badge.DOT);
        }
        if (site.status() != Site.Status.CANDIDATE) {
            marker = marker.withBadge(site.status() == Site.Status.OPEN ? Badge.LOCK : Badge.STRUCK);
        }
        sites.put(site.id(), marker);
    }

    private Marker closedMarker(RecordRef subject, Position position, Symbol symbol) {
        return Marker.of(subject, position, CLOSED, symbol, 4.5, palette.background())
                .withOutline(Palette.faded(palette.muted(), 0.8));
    }

    private List<MapArea> areas() {
        Map<String, String> mainSites = Link.mainSites(links);
        List<String> used = mainSites.values().stream().distinct().sorted().toList();
        return scenario.zones().stream()
                .filter(zone -> !zone.outline().isEmpty())
                .map(zone -> {
                    String site = mainSites.get(zone.id());
                    Color colour =
                            site == null ? palette.muted() : palette.series(Collections.binarySearch(used, site));
                    return new MapArea(
                            zone.ref(), AREAS, zone.outline(), Palette.faded(colour, site == null ? 0.08 : 0.2));
                })
                .toList();
    }

    private double widest(boolean entry) {
        return links.stream()
                .filter(link -> link.entry() == entry)
                .mapToDouble(Link::patients)
                .max()
                .orElse(0);
    }

    private Color lineColour(boolean entry) {
        return entry
                ? Palette.faded(palette.accent(), links.size() > MANY_LINKS ? 0.22 : 0.45)
                : Palette.faded(referralColour(palette), 0.7);
    }

    private Stream<MapLine> lines(boolean entry) {
        double most = widest(entry);
        return links.stream().filter(link -> link.entry() == entry).flatMap(link -> {
            Marker from = (entry ? zones : sites).get(link.from());
            Marker to = sites.get(link.to());
            if (from == null || to == null || from.equals(to)) {
                return Stream.empty();
            }
            MapLine line = MapLine.between(
                    from,
                    to,
                    entry ? ENTRY : REFERRALS,
                    lineColour(entry),
                    Math.max(0.8, fullWidth(entry) * link.patients() / most));
            return Stream.of(entry ? line : line.asArrow());
        });
    }

    private static double fullWidth(boolean entry) {
        return entry ? 3 : 3.5;
    }

    private List<Entry> legend(List<Marker> markers) {
        List<Entry> entries = new ArrayList<>();
        Position nowhere = Position.grid(0, 0);
        if (!zones.isEmpty()) {
            entries.add(Entry.symbol(ZONES, "Zone, sized by demand", Symbol.CIRCLE, zoneColour()));
        }
        for (Tier tier : scenario.tiers()) {
            if (!scenario.sitesOf(tier.id()).isEmpty()) {
                Marker example = Marker.of(
                        tier.ref(),
                        nowhere,
                        tier.name(),
                        symbolOf(scenario, tier.id()),
                        1,
                        planned ? palette.grid() : palette.surface());
                entries.add(Entry.like(tier.name(), example.withOutline(palette.text())));
            }
        }
        if (sites.values().stream().anyMatch(site -> site.layer().equals(CLOSED))) {
            entries.add(Entry.like("Closed (small, hollow)", closedMarker(RecordRef.SCENARIO, nowhere, Symbol.SQUARE)));
        }
        List<Double> used = scenario.sites().stream()
                .filter(site -> open.contains(site.id()))
                .map(this::utilisation)
                .toList();
        if (used.stream().anyMatch(share -> !share.isNaN())) {
            entries.add(Entry.ramp("", "Utilisation, 0 to 100%", Utilisation.COLOURS));
        }
        if (used.stream().anyMatch(share -> share.isNaN())) {
            entries.add(Entry.ramp("", "Open, no size limit", List.of(palette.good())));
        }
        for (boolean entry : List.of(true, false)) {
            if (widest(entry) > 0) {
                String label = (entry ? "Patients entering (≤ " : "Patients referred (≤ ")
                        + Numbers.format(Math.ceil(widest(entry))) + ")";
                entries.add(Entry.line(entry ? ENTRY : REFERRALS, label, lineColour(entry), fullWidth(entry), false));
            }
        }
        if (planned
                && scenario.zones().stream().anyMatch(zone -> !zone.outline().isEmpty())) {
            entries.add(Entry.ramp(
                    AREAS,
                    "Catchments",
                    IntStream.range(0, 3)
                            .mapToObj(index -> Palette.faded(palette.series(index), 0.3))
                            .toList()));
        }
        Marker plain = Marker.of(RecordRef.SCENARIO, nowhere, "", Symbol.CIRCLE, 1, palette.grid());
        markers.stream()
                .flatMap(marker -> marker.badges().stream())
                .distinct()
                .sorted()
                .forEach(badge -> entries.add(Entry.like(meaningOf(badge), plain.withBadge(badge))));
        return entries;
    }

    private static String meaningOf(Badge badge) {
        return switch (badge) {
            case DOT, RING -> "Exists today";
            case LOCK -> "Forced open, or locked";
            case STRUCK -> "Forced closed";
            case ALERT -> "Unmet demand, or overfull";
        };
    }
}
