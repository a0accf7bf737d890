package org.caregrid.network.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.caregrid.geo.Position;
import org.caregrid.geo.Travel;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.NetworkScenario;
import org.caregrid.network.Site;
import org.caregrid.network.Tolerance;
import org.caregrid.network.Zone;
import org.caregrid.report.Legend;
import org.caregrid.report.Palette;
import org.caregrid.report.map.MapArea;
import org.caregrid.report.map.MapLine;
import org.caregrid.report.map.MapScene;
import org.caregrid.report.map.Marker;
import org.caregrid.report.map.Marker.Badge;
import org.caregrid.report.map.Symbol;
import org.jspecify.annotations.Nullable;

/** Describes a network as a map. The scenario may be faulty, and the plan made for older data. */
public final class NetworkMap {
    private static final double LARGEST_ZONE = 8;
    private static final double SMALLEST_ZONE = 2.5;
    private static final double CLOSED_SITE = 4.5;

    /** The radius of an open site of level 1, 2, and 3 or more. */
    private static final double[] SITE_BY_LEVEL = {6.8, 8.1, 9.4};

    private static final double THINNEST_LINE = 0.8;

    /** More lines than this overlap so much that each must be fainter. */
    private static final int MANY_LINKS = 300;

    private final NetworkScenario scenario;
    private final Palette palette;
    private final MapSigns signs;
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
        signs = new MapSigns(palette);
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

    private MapScene build(boolean geographicIfEmpty) {
        scenario.zones().forEach(this::addZone);
        scenario.sites().stream()
                .sorted(Comparator.comparing((Site site) -> !closed(site)).thenComparing(this::level))
                .forEach(this::addSite);
        List<Marker> markers =
                Stream.concat(zones.values().stream(), sites.values().stream()).toList();
        Travel travel = scenario.travel();
        return new MapScene(
                markers.isEmpty()
                        ? geographicIfEmpty
                        : markers.get(0).position().geographic(),
                travel.roads(),
                areas(),
                Stream.concat(lines(true), lines(false)).toList(),
                markers,
                legend(markers),
                travel.metric() == Travel.Metric.EUCLIDEAN && travel.factor() == 1 ? travel.unit() : "");
    }

    private void addZone(Zone zone) {
        Position position = zone.position();
        if (position == null) {
            return;
        }
        double demand = scenario.demand(zone);
        double radius = mostDemand > 0 ? LARGEST_ZONE * Math.sqrt(Math.max(0, demand) / mostDemand) : 0;
        Marker marker = Marker.of(
                        zone.ref(),
                        position,
                        MapSigns.ZONES,
                        Symbol.CIRCLE,
                        Math.max(SMALLEST_ZONE, radius),
                        signs.zone())
                .withLabel(zone.name());
        if (planned && Tolerance.exceeds(demand, leaving.getOrDefault(zone.id(), 0.0))) {
            marker = marker.withBadge(Badge.ALERT);
        }
        if (zone.locked()) {
            marker = marker.withBadge(Badge.LOCK);
        }
        zones.put(zone.id(), planned ? marker.asMinor() : marker);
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
        Marker marker =
                (closed(site) ? closedMarker(site, position) : openMarker(site, position)).withLabel(site.name());
        if (Tolerance.exceeds(utilisation(site), 1)
                || Tolerance.exceeds(population.getOrDefault(site.id(), 0.0), site.maxPopulation())) {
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

    private Marker openMarker(Site site, Position position) {
        double radius = SITE_BY_LEVEL[Math.max(1, Math.min(SITE_BY_LEVEL.length, level(site))) - 1];
        Color fill = planned ? signs.openSite(utilisation(site)) : palette.surface();
        return Marker.of(
                        site.ref(), position, scenario.tiers().nameOf(site.tier()), symbolOf(site.tier()), radius, fill)
                .withOutline(palette.text());
    }

    private Marker closedMarker(Site site, Position position) {
        return Marker.of(
                        site.ref(), position, MapSigns.CLOSED, symbolOf(site.tier()), CLOSED_SITE, palette.background())
                .withOutline(Palette.faded(palette.muted(), 0.8))
                .asMinor();
    }

    private Symbol symbolOf(String tier) {
        return MapSigns.tierSymbol(scenario.tiers().index(tier));
    }

    private List<MapArea> areas() {
        List<Zone> outlined = scenario.zones().stream()
                .filter(zone -> !zone.outline().isEmpty())
                .toList();
        if (outlined.isEmpty()) {
            return List.of();
        }
        Map<String, String> mainSites = Link.mainSites(links);
        Set<String> used = new HashSet<>(mainSites.values());
        Map<String, Integer> colours = Catchments.colours(scenario.sites().stream()
                .filter(site -> used.contains(site.id()))
                .toList());
        return outlined.stream()
                .map(zone -> {
                    Integer series = colours.get(mainSites.get(zone.id()));
                    Color fill = series == null ? Palette.faded(palette.muted(), 0.08) : signs.catchment(series);
                    return new MapArea(zone.ref(), MapSigns.AREAS, zone.outline(), fill);
                })
                .toList();
    }

    private double mostPatients(boolean entry) {
        return links.stream()
                .filter(link -> link.entry() == entry)
                .mapToDouble(Link::patients)
                .max()
                .orElse(0);
    }

    private Stream<MapLine> lines(boolean entry) {
        double most = mostPatients(entry);
        MapSigns.Line style = signs.line(entry);
        Color colour = entry && links.size() > MANY_LINKS ? Palette.faded(style.colour(), 0.22) : style.colour();
        return links.stream().filter(link -> link.entry() == entry).flatMap(link -> {
            Marker from = (entry ? zones : sites).get(link.from());
            Marker to = sites.get(link.to());
            if (from == null || to == null || from.equals(to)) {
                return Stream.empty();
            }
            MapLine line = MapLine.between(
                    from,
                    to,
                    style.layer(),
                    colour,
                    Math.max(THINNEST_LINE, style.fullWidth() * link.patients() / most));
            return Stream.of(entry ? line : line.asArrow());
        });
    }

    /** Explains only what is on this map. */
    private Legend legend(List<Marker> markers) {
        List<Legend.Entry> entries = new ArrayList<>();
        if (!zones.isEmpty()) {
            entries.add(signs.zoneEntry());
        }
        scenario.tiers().stream()
                .filter(tier -> !scenario.sitesOf(tier.id()).isEmpty())
                .forEach(tier -> entries.add(signs.tierEntry(tier.name(), symbolOf(tier.id()), planned)));
        sites.values().stream()
                .filter(Marker::minor)
                .findFirst()
                .ifPresent(closed -> entries.add(signs.closedEntry(closed)));
        scenario.sites().stream()
                .filter(site -> open.contains(site.id()))
                .map(site -> Double.isNaN(utilisation(site)))
                .distinct()
                .sorted()
                .forEach(unlimited -> entries.add(unlimited ? signs.unlimitedEntry() : signs.utilisationEntry()));
        Stream.of(true, false)
                .filter(entry -> mostPatients(entry) > 0)
                .forEach(entry -> entries.add(signs.line(entry).entry(mostPatients(entry))));
        if (planned
                && scenario.zones().stream().anyMatch(zone -> !zone.outline().isEmpty())) {
            entries.add(signs.catchmentEntry());
        }
        markers.stream()
                .flatMap(marker -> marker.badges().stream())
                .distinct()
                .sorted()
                .forEach(badge -> entries.add(signs.badgeEntry(badge)));
        return new Legend(entries);
    }
}
