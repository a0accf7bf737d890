package org.caregrid.data.importing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.caregrid.data.tables.Limits;
import org.caregrid.data.tables.Remarks;
import org.caregrid.data.tables.Sheet;
import org.caregrid.files.GeoFields;
import org.caregrid.files.Json;
import org.caregrid.files.References;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.files.Schema;
import org.caregrid.files.Trees;
import org.caregrid.geo.Travel;
import org.caregrid.geo.TravelTable;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.RecordRef;

/** One import of a travel list or matrix. */
final class TravelImport {
    private static final List<String> METRIC = List.of("travel", "metric");

    private final Sheet sheet;
    private final Recipe recipe;
    private final TravelOptions options;
    private final ScenarioDocument document;
    private final Schema schema;
    private final Remarks remarks = new Remarks();

    /** The tables that trips run from and to, each pair once. */
    private final Set<List<String>> legs = new LinkedHashSet<>();

    private final TravelTable.Builder pairs = new TravelTable.Builder();
    private boolean markedNoWay;

    TravelImport(Sheet sheet, Recipe recipe, ScenarioDocument document, Schema schema) {
        this.sheet = sheet;
        this.recipe = recipe;
        this.options = recipe.travel();
        this.document = document;
        this.schema = schema;
    }

    Imported run() {
        IdIndex places = IdIndex.ofPlaces(document, schema);
        TravelUnits units = new TravelUnits(sheet, recipe, document, remarks);
        Trips trips = new TripReader(sheet, recipe, units.written(), remarks).read(places);
        TripEnds ends = new TripEnds(trips, places, options, schema, remarks);
        units.settle(trips, ends);
        collect(trips, ends, units.conversion());
        TravelTable listed = pairs.build();
        if (listed.size() == 0 && remarks.badRows() == 0) {
            throw new BadInputException(
                    "No row gives travel between two places of the scenario. The file has %s and %s. Import the places first, with the same ids or names."
                            .formatted(
                                    Words.some(trips.origins.all().stream()
                                            .limit(2)
                                            .toList()),
                                    Words.some(trips.destinations.all().stream()
                                            .limit(2)
                                            .toList())));
        }
        TravelTable table = merged(listed);
        Limits.requireCount("The travel table", table.size(), Json.MOST_PAIRS, "pair");
        List<RecordRef> others = others(ends.all());
        ScenarioDocument changed = new References(schema)
                .delete(document.withTravelTable(table), options.dropOthers() ? others : List.of());
        changed = withMetric(
                units.after().isEmpty() ? changed : changed.with(List.of("travel", "unit"), Json.text(units.after())),
                units);
        remarkOnGaps(changed, listed, others);
        String removed = options.dropOthers() && !others.isEmpty()
                ? "; " + Numbers.count(others.size(), "place") + " removed"
                : "";
        return Imported.of(
                changed,
                "Travel for " + Numbers.count(withValues(listed), "pair")
                        + (units.after().isEmpty() ? "" : ", in " + units.after()) + removed,
                remarks);
    }

    private static long withValues(TravelTable listed) {
        long[] count = {0};
        listed.forEach((from, to, value) -> count[0] += Double.isFinite(value) ? 1 : 0);
        return count[0];
    }

    private void collect(Trips trips, TripEnds ends, DoubleUnaryOperator conversion) {
        // Of a pair listed both ways, the way from the zone must come last, and so hold.
        for (boolean turned : new boolean[] {true, false}) {
            for (int trip = 0; trip < trips.size(); trip++) {
                for (RecordRef from : ends.origins(trip)) {
                    for (RecordRef to : ends.destinations(trip)) {
                        if (!from.equals(to) && turned == (TripEnds.isZone(to) && !TripEnds.isZone(from))) {
                            put(turned ? to : from, turned ? from : to, trips, trip, conversion);
                            if (turned) {
                                remarks.note(
                                        "turned",
                                        0,
                                        () -> "Patients travel from zones, so trips listed from " + from.table()
                                                + " to zones are used the other way round.");
                            }
                        }
                    }
                }
            }
        }
    }

    private void put(RecordRef from, RecordRef to, Trips trips, int trip, DoubleUnaryOperator conversion) {
        double value = trips.value(trip);
        if (Double.isNaN(value)) {
            if (!options.bothWays()) {
                remarks.warn(
                        "missing",
                        trips.row(trip),
                        () -> trips.describe(trips.from(trip), trips.to(trip)) + " has no value.");
            }
            return;
        }
        markedNoWay |= Double.isInfinite(value);
        legs.add(List.of(from.table(), to.table()));
        pairs.put(from.id(), to.id(), conversion.applyAsDouble(value));
    }

    private TravelTable merged(TravelTable listed) {
        boolean alone = recipe.replace() || document.travelTable().size() == 0;
        if (alone && !options.bothWays() && !markedNoWay) {
            return listed;
        }
        TravelTable.Builder all = alone ? new TravelTable.Builder() : document.travelTable().toBuilder();
        if (options.bothWays()) {
            Set<String> zones = ids(document, Vocabulary.ZONES);
            listed.forEach((from, to, value) -> {
                if (!zones.contains(from)) {
                    all.put(to, from, value);
                }
            });
        }
        listed.forEach(all::put);
        TravelTable table = all.build();
        return markedNoWay ? table.without((from, to) -> Double.isInfinite(table.get(from, to))) : table;
    }

    /** The places that the file does not name, in the tables that it is about. */
    private List<RecordRef> others(Set<RecordRef> named) {
        return legs.stream()
                .flatMap(List::stream)
                .distinct()
                .flatMap(table -> ids(document, table).stream().map(id -> new RecordRef(table, id)))
                .filter(record -> !named.contains(record))
                .toList();
    }

    private ScenarioDocument withMetric(ScenarioDocument changed, TravelUnits units) {
        if (units.changes()) {
            remarks.note("Travel was in %s and is now in %s. Check any limits on travel."
                    .formatted(GeoFields.travelUnit(document), units.after()));
        }
        if (!hasStraightLines(changed)) {
            return changed;
        }
        if (options.unlisted() == TravelOptions.Unlisted.KEEP
                || (options.unlisted() == TravelOptions.Unlisted.AUTO && !units.changes() && !markedNoWay)) {
            if (units.changes()) {
                remarks.warn(
                        "Straight lines are still in the old unit. Set \"Multiplied by\" in the travel settings to match.");
            }
            return changed;
        }
        remarks.note("Straight lines are no longer used: a pair that is not listed has no way between.");
        return changed.with(METRIC, Json.text(Travel.Metric.NONE.key()));
    }

    private static boolean hasStraightLines(ScenarioDocument document) {
        return !Trees.at(document.root(), METRIC)
                .asText(Travel.Metric.NONE.key())
                .equals(Travel.Metric.NONE.key());
    }

    private void remarkOnGaps(ScenarioDocument changed, TravelTable listed, List<RecordRef> others) {
        if (!others.isEmpty()) {
            remarks.warn("%s %s: %s."
                    .formatted(
                            options.dropOthers()
                                    ? "Removed, as the file does not name them, are"
                                    : "The file does not name",
                            Numbers.count(others.size(), "place"),
                            Words.some(others.stream().map(RecordRef::id).toList())));
        }
        TravelTable table = changed.travelTable();
        for (List<String> leg : legs) {
            Set<String> origins = ids(changed, leg.get(0));
            Set<String> destinations = ids(changed, leg.get(1));
            long wanted =
                    (long) origins.size() * (destinations.size() - (leg.get(0).equals(leg.get(1)) ? 1 : 0));
            long[] found = {0, 0};
            origins.forEach(origin -> table.forEachFrom(origin, (from, to, value) -> {
                if (!from.equals(to) && destinations.contains(to)) {
                    found[0]++;
                    found[1] += Double.isNaN(table.get(to, from)) && Double.isNaN(listed.get(to, from)) ? 1 : 0;
                }
            }));
            if (found[0] < wanted && !leg.get(1).equals(Vocabulary.ZONES)) {
                remarks.warn("From %s to %s there is no value for %s of %s. %s."
                        .formatted(
                                leg.get(0),
                                leg.get(1),
                                Numbers.format((double) (wanted - found[0])),
                                Numbers.count(wanted, "pair"),
                                hasStraightLines(changed)
                                        ? "Straight lines are used instead"
                                        : "That counts as no way between"));
            }
            if (found[1] > 0 && !leg.get(0).equals(Vocabulary.ZONES)) {
                remarks.warn("Some pairs are listed one way only. If the way back is the same, import them both ways.");
            }
        }
    }

    private static Set<String> ids(ScenarioDocument document, String table) {
        return document.rows(table).stream()
                .map(row -> row.path("id").asText())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
