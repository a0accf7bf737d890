package org.caregrid.optimise.indicators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caregrid.optimise.ParetoArchive;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;

/**
 * NSGA-III's survival (Deb and Jain, 2014): whole non-dominated fronts while they fit, then from the next front those
 * who lie along the emptiest reference directions. MOEA Framework's draws on one random generator for the whole
 * program, which would keep searches from repeating.
 */
public final class NicheSelection {
    private static final double TINY = 1e-6;

    /** A candidate. Fewer faults beat any losses. */
    public interface Scored {
        double[] losses();

        int faults();

        default boolean dominates(Scored other) {
            if (faults() != other.faults()) {
                return faults() < other.faults();
            }
            return ParetoArchive.covers(losses(), other.losses()) && !ParetoArchive.covers(other.losses(), losses());
        }
    }

    private record Niche<T>(T member, int direction, double distance) {}

    private final List<double[]> directions;
    private final SplittableRandom random;

    public NicheSelection(int objectives, SplittableRandom random) {
        this.directions = ReferenceDirections.of(objectives);
        this.random = random;
    }

    public int directions() {
        return directions.size();
    }

    public <T extends Scored> List<T> select(List<T> candidates, int size) {
        List<T> chosen = new ArrayList<>();
        for (List<T> front : fronts(candidates)) {
            if (chosen.size() + front.size() > size) {
                fillNiches(chosen, front, size);
                break;
            }
            chosen.addAll(front);
        }
        return chosen;
    }

    /** Deb's fast non-dominated sorting. */
    private static <T extends Scored> List<List<T>> fronts(List<T> candidates) {
        int[] dominators = new int[candidates.size()];
        List<int[]> dominated = candidates.stream()
                .map(one -> IntStream.range(0, dominators.length)
                        .filter(other -> one.dominates(candidates.get(other)))
                        .toArray())
                .toList();
        dominated.forEach(others -> Arrays.stream(others).forEach(other -> dominators[other]++));
        List<List<T>> fronts = new ArrayList<>();
        List<Integer> front = IntStream.range(0, dominators.length)
                .filter(index -> dominators[index] == 0)
                .boxed()
                .toList();
        while (!front.isEmpty()) {
            fronts.add(front.stream().map(candidates::get).toList());
            List<Integer> next = new ArrayList<>();
            for (int index : front) {
                for (int other : dominated.get(index)) {
                    if (--dominators[other] == 0) {
                        next.add(other);
                    }
                }
            }
            front = next;
        }
        return fronts;
    }

    private <T extends Scored> void fillNiches(List<T> chosen, List<T> last, int size) {
        List<T> all = Stream.concat(chosen.stream(), last.stream()).toList();
        List<double[]> points = normalised(all.stream().map(Scored::losses).toList());
        int[] crowd = new int[directions.size()];
        Map<Integer, List<Niche<T>>> waiting = new TreeMap<>();
        for (int index = 0; index < all.size(); index++) {
            Niche<T> niche = associate(all.get(index), points.get(index));
            if (index < chosen.size()) {
                crowd[niche.direction()]++;
            } else {
                waiting.computeIfAbsent(niche.direction(), fresh -> new ArrayList<>())
                        .add(niche);
            }
        }
        waiting.values().forEach(queue -> queue.sort(Comparator.comparingDouble(Niche::distance)));
        while (chosen.size() < size) {
            int fewest = waiting.keySet().stream()
                    .mapToInt(direction -> crowd[direction])
                    .min()
                    .orElseThrow();
            List<Map.Entry<Integer, List<Niche<T>>>> emptiest = waiting.entrySet().stream()
                    .filter(entry -> crowd[entry.getKey()] == fewest)
                    .toList();
            List<Niche<T>> queue = emptiest.get(random.nextInt(emptiest.size())).getValue();
            Niche<T> niche = queue.remove(fewest == 0 ? 0 : random.nextInt(queue.size()));
            chosen.add(niche.member());
            crowd[niche.direction()]++;
            waiting.values().removeIf(List::isEmpty);
        }
    }

    private <T> Niche<T> associate(T member, double[] point) {
        Niche<T> nearest = new Niche<>(member, 0, Double.POSITIVE_INFINITY);
        for (int index = 0; index < directions.size(); index++) {
            double[] direction = directions.get(index);
            double along = dot(point, direction);
            double squared = dot(point, point) - along * along / dot(direction, direction);
            nearest = squared < nearest.distance() ? new Niche<>(member, index, squared) : nearest;
        }
        return nearest;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int axis = 0; axis < one.length; axis++) {
            sum += one[axis] * other[axis];
        }
        return sum;
    }

    /** Scales each axis by where the plane through the extreme points cuts it, or by its range if there is no such plane. */
    private static List<double[]> normalised(List<double[]> losses) {
        List<double[]> points = losses.stream().map(new Scale(losses)::apply).toList();
        int axes = points.get(0).length;
        double[][] extremes = IntStream.range(0, axes)
                .mapToObj(axis -> Collections.min(points, Comparator.comparingDouble(point -> offAxis(point, axis))))
                .map(double[]::clone)
                .toArray(double[][]::new);
        LU<Double> system = LU.R064.make(axes, axes);
        if (system.decompose(RawStore.wrap(extremes)) && system.isSolvable()) {
            double[] ones = new double[axes];
            Arrays.fill(ones, 1);
            MatrixStore<Double> plane = system.getSolution(R064Store.wrap(ones));
            if (IntStream.range(0, axes).allMatch(axis -> plane.doubleValue(axis) > TINY)) {
                points.forEach(point -> Arrays.setAll(point, axis -> point[axis] * plane.doubleValue(axis)));
            }
        }
        return points;
    }

    private static double offAxis(double[] point, int axis) {
        double largest = 0;
        for (int other = 0; other < point.length; other++) {
            largest = Math.max(largest, other == axis ? point[other] : point[other] / TINY);
        }
        return largest;
    }
}
