package org.caregrid.homecare.solve.instance;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Link;
import org.caregrid.homecare.Request;

/** What the visits of one patient demand of each other. A pair's cell is {@code row[from] + to}. */
public final class Siblings {
    /** Keeps the order of two visits plain where neither takes any time and the other order would need a gap. */
    private static final double LEAST_SEPARATION = 1e-5;

    /** By node, the range of its patient's visits; empty for a hub. */
    public final int[] first;

    public final int[] end;
    public final int[] row;
    /** The least time from one start to the other's: always for a tied pair, and else if they come in that order. */
    public final double[] lag;
    /** Linked, or repeats of one request, so that the search does not choose their order. */
    public final boolean[] tied;

    public final boolean[] linked;
    /** Needing different caregivers. */
    public final boolean[] apart;
    /** By patient. */
    public final boolean[] hasLinks;

    private final Numbering numbers;
    private final Map<String, Map<String, Double>> gaps = new HashMap<>();

    Siblings(Day day, Numbering numbers) {
        this.numbers = numbers;
        first = new int[numbers.nodes];
        end = new int[numbers.nodes];
        row = new int[numbers.nodes];
        int cells = 0;
        for (int visit = 0; visit < numbers.visits; visit++) {
            first[visit] = numbers.firstVisitOfPatient(numbers.patientAt(visit));
            end[visit] = numbers.firstVisitOfPatient(numbers.patientAt(visit) + 1);
            row[visit] = cells - first[visit];
            cells += end[visit] - first[visit];
        }
        lag = new double[cells];
        Arrays.fill(lag, Double.NEGATIVE_INFINITY);
        tied = new boolean[cells];
        linked = new boolean[cells];
        apart = new boolean[cells];
        hasLinks = new boolean[numbers.patients];
        for (int patient = 0; patient < numbers.patients; patient++) {
            for (Link link : day.patients().get(patient).links()) {
                int one = numbers.find(patient, link.first(), link.firstVisit());
                int other = numbers.find(patient, link.second(), link.secondVisit());
                link(row[one] + other, link.least(), link.differentCaregivers());
                link(row[other] + one, -link.most(), link.differentCaregivers());
                hasLinks[patient] = true;
            }
        }
        day.gaps()
                .forEach(gap -> gaps.computeIfAbsent(gap.after(), fresh -> new HashMap<>())
                        .put(gap.before(), gap.minutes()));
        for (int visit = 0; visit < numbers.visits; visit++) {
            for (int other = first[visit]; other < end[visit]; other++) {
                separate(visit, other);
            }
        }
    }

    private double gap(Request earlier, Request later) {
        return gaps.getOrDefault(earlier.procedure(), Map.of()).getOrDefault(later.procedure(), 0.0);
    }

    private void link(int cell, double least, boolean differentCaregivers) {
        lag[cell] = Math.max(lag[cell], least);
        tied[cell] = true;
        linked[cell] = true;
        apart[cell] |= differentCaregivers;
    }

    private void separate(int visit, int other) {
        int cell = row[visit] + other;
        Request request = numbers.request(numbers.requestOf[visit]);
        boolean repeats = numbers.requestOf[visit] == numbers.requestOf[other];
        tied[cell] |= repeats;
        if (repeats && other <= visit) {
            return;
        }
        if (!linked[cell]) {
            Request then = numbers.request(numbers.requestOf[other]);
            boolean ambiguous = request.minutes() + then.minutes() < LEAST_SEPARATION && gap(then, request) > 0;
            lag[cell] = Math.max(ambiguous ? LEAST_SEPARATION : 0, request.minutes() + gap(request, then));
        }
        if (repeats) {
            lag[cell] = Math.max(lag[cell], (other - visit) * request.spacing());
        }
    }
}
