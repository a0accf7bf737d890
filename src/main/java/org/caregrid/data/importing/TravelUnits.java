package org.caregrid.data.importing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.caregrid.data.tables.Remarks;
import org.caregrid.data.tables.Sheet;
import org.caregrid.files.GeoFields;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.geo.Position;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.RecordRef;
import org.jspecify.annotations.Nullable;

/** Works out what unit a travel file is in, and what unit its values take in the scenario. */
final class TravelUnits {
    private static final int TRIPS_COMPARED = 500;

    /** A road is from about 1 to 5 times as long as the straight line, and nobody takes 40 minutes over a kilometre. */
    private static final double LEAST_METRES_PER_KM = 900;

    private static final double MOST_METRES_PER_KM = 5000;
    private static final double MOST_MINUTES_PER_KM = 40;

    private final ScenarioDocument document;
    private final Remarks remarks;
    private final String before;
    private final boolean fixed;
    private final boolean timed;
    private @Nullable Unit written;

    TravelUnits(Sheet sheet, Recipe recipe, ScenarioDocument document, Remarks remarks) {
        this.document = document;
        this.remarks = remarks;
        this.before = GeoFields.travelUnit(document);
        this.fixed = GeoFields.needsMinutes(document)
                || (!recipe.replace() && document.travelTable().size() > 0);
        int column = recipe.mapping().column("value");
        String heading = column < 0 ? "" : sheet.headings().get(column);
        this.timed =
                Words.of(heading + " " + sheet.name()).stream().anyMatch(Set.of("time", "times", "duration")::contains);
        this.written = recipe.travel().unit();
        if (written == null) {
            written = Unit.inHeading(heading)
                    .or(() -> Words.of(sheet.name()).stream()
                            .filter(word -> word.length() > 2 || word.equals("km"))
                            .map(Unit::named)
                            .flatMap(Optional::stream)
                            .findFirst())
                    .orElse(null);
            if (written != null) {
                remarks.note(
                        "The values are read as " + written.plural() + ", as the heading or the file's name says.");
            }
        }
    }

    /** The unit of a bare number, as far as it is known. */
    String written() {
        return written == null ? before : written.symbol();
    }

    /** Where nothing names the unit, compares the values with the straight lines between their places. */
    void settle(Trips trips, TripEnds ends) {
        if (written == null) {
            double perKm = perKilometre(trips, ends);
            if (timed && !fixed) {
                written = perKm > MOST_MINUTES_PER_KM ? Unit.SECONDS : Unit.MINUTES;
            } else if (perKm >= LEAST_METRES_PER_KM && perKm <= MOST_METRES_PER_KM) {
                written = Unit.METRES;
            }
            String assumed = written == null ? before : written.plural();
            String evidence =
                    Double.isNaN(perKm) ? "" : ", at about " + Numbers.format(perKm) + " to the straight kilometre";
            String message = "The file names no unit. Its values are taken as " + assumed + evidence
                    + ". If that is wrong, choose the unit.";
            if (written != null || (!before.isEmpty() && !before.equals("m") && perKm > MOST_MINUTES_PER_KM)) {
                remarks.warn(message);
            } else if (!before.isEmpty()) {
                remarks.note(message);
            }
        }
        Unit current = Unit.named(before).orElse(null);
        if (fixed && written != null && current != null && written != current) {
            if (!written.convertsTo(current)) {
                throw new BadInputException("The file is in %s, but the scenario's travel is in %s. %s"
                        .formatted(
                                written.plural(),
                                current.plural(),
                                GeoFields.needsMinutes(document)
                                        ? "Import travel times."
                                        : "Replace its travel table, or choose another unit."));
            }
            remarks.note("The values were converted from " + written.plural() + " to " + current.plural() + ".");
        }
    }

    DoubleUnaryOperator conversion() {
        Unit from = written;
        Unit to = fixed ? Unit.named(before).orElse(null) : null;
        return from == null || to == null ? value -> value : value -> from.convert(value, to);
    }

    /** The scenario's unit after the import. */
    String after() {
        return (fixed && !before.isEmpty()) || Unit.named(before).equals(Optional.ofNullable(written))
                ? before
                : written();
    }

    boolean changes() {
        return !before.isEmpty() && !after().equals(before);
    }

    private double perKilometre(Trips trips, TripEnds ends) {
        Map<String, Position> positions = new HashMap<>();
        ends.all().stream()
                .map(RecordRef::table)
                .distinct()
                .flatMap(table -> document.rows(table).stream())
                .filter(row -> row.has("lat"))
                .forEach(row -> positions.put(
                        row.path("id").asText(),
                        Position.latLon(
                                row.path("lat").asDouble(), row.path("lon").asDouble())));
        List<Double> ratios = new ArrayList<>();
        for (int trip = 0; trip < trips.size(); trip += 1 + trips.size() / TRIPS_COMPARED) {
            if (!ends.origins(trip).isEmpty()
                    && !ends.destinations(trip).isEmpty()
                    && Double.isFinite(trips.value(trip))) {
                Position from = positions.get(ends.origins(trip).get(0).id());
                Position to = positions.get(ends.destinations(trip).get(0).id());
                if (from != null && to != null && from.kilometresTo(to) > 0.1) {
                    ratios.add(trips.value(trip) / from.kilometresTo(to));
                }
            }
        }
        Collections.sort(ratios);
        return ratios.isEmpty() ? Double.NaN : ratios.get(ratios.size() / 2);
    }
}
