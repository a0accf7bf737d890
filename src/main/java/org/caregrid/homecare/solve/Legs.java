package org.caregrid.homecare.solve;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caregrid.geo.Place;
import org.caregrid.geo.Travel;
import org.caregrid.homecare.Day;

/** Travel minutes between places: the patients by their numbers, then the hubs. Rows are filled when first asked for. */
final class Legs {
    private static final int MOST_NEIGHBOURS = 120;

    private final Travel travel;
    private final List<Place> places;
    private final int patients;
    private final AtomicReferenceArray<double[]> outward;
    private final AtomicReferenceArray<double[]> inward;
    private final AtomicReferenceArray<int[]> neighbours;

    Legs(Day day) {
        travel = day.travel();
        places = Stream.<Place>concat(day.patients().stream(), day.hubs().stream())
                .toList();
        patients = day.patients().size();
        outward = new AtomicReferenceArray<>(places.size());
        boolean symmetric = travel.table().size() == 0;
        inward = symmetric ? outward : new AtomicReferenceArray<>(places.size());
        neighbours = new AtomicReferenceArray<>(patients);
    }

    /** From the place to every other; infinite where there is no way. */
    double[] from(int place) {
        double[] row = outward.get(place);
        return row != null ? row : fill(outward, place, other -> travel.between(places.get(place), other));
    }

    double[] to(int place) {
        double[] row = inward.get(place);
        return row != null ? row : fill(inward, place, other -> travel.between(other, places.get(place)));
    }

    private double[] fill(AtomicReferenceArray<double[]> rows, int place, ToDoubleFunction<Place> leg) {
        double[] row = new double[places.size()];
        Arrays.setAll(row, other -> leg.applyAsDouble(places.get(other)));
        rows.set(place, row);
        return row;
    }

    /** The nearest patients, nearest first, beginning with the patient. */
    int[] around(int patient) {
        int[] nearest = neighbours.get(patient);
        if (nearest == null) {
            IndexSet all = new IndexSet(patients);
            IntStream.range(0, patients).forEach(all::add);
            double[] keys = from(patient).clone();
            keys[patient] = -1;
            all.sort(keys);
            nearest = IntStream.range(0, Math.min(patients, MOST_NEIGHBOURS))
                    .map(all::get)
                    .toArray();
            neighbours.set(patient, nearest);
        }
        return nearest;
    }
}
