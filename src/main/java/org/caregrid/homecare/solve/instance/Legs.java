package org.caregrid.homecare.solve.instance;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caregrid.geo.Place;
import org.caregrid.geo.Travel;
import org.caregrid.homecare.Day;

/** Travel minutes between places: the patients by their numbers, then the hubs. Rows are filled when first asked for. */
public final class Legs {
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
    public double[] from(int place) {
        double[] row = outward.get(place);
        return row != null ? row : fill(place, outward, inward, other -> travel.between(places.get(place), other));
    }

    public double[] to(int place) {
        double[] row = inward.get(place);
        return row != null ? row : fill(place, inward, outward, other -> travel.between(other, places.get(place)));
    }

    /** A leg that the row at its other end already holds is not measured again. */
    private double[] fill(
            int place,
            AtomicReferenceArray<double[]> rows,
            AtomicReferenceArray<double[]> opposite,
            ToDoubleFunction<Place> leg) {
        double[] row = new double[places.size()];
        for (int other = 0; other < row.length; other++) {
            double[] known = opposite.get(other);
            row[other] = known != null ? known[place] : leg.applyAsDouble(places.get(other));
        }
        rows.set(place, row);
        return row;
    }

    /** The nearest patients, nearest first, beginning with the patient. */
    public int[] around(int patient) {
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
