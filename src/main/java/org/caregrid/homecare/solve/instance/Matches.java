package org.caregrid.homecare.solve.instance;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.caregrid.homecare.Caregiver;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Patient;
import org.caregrid.homecare.Request;
import org.caregrid.optimise.Fast;

/** Who may serve a request. Patients and requests that ask the same share one answer, which saves a large day much time. */
final class Matches {
    /** The caregivers who may serve one kind of request. */
    static final class Match {
        final int[] able;
        /** By caregiver, the share of skill left unused; NaN if not able. */
        final float[] unusedSkill;
        /** The last return of any of them. */
        final double lastBack;

        private Match(int[] suited, double[] skill, double needed, Staff staff) {
            int[] found = new int[suited.length];
            int count = 0;
            double last = Double.NEGATIVE_INFINITY;
            unusedSkill = new float[skill.length];
            Arrays.fill(unusedSkill, Float.NaN);
            for (int caregiver : suited) {
                if (skill[caregiver] >= needed) {
                    found[count++] = caregiver;
                    unusedSkill[caregiver] = (float) (1 - needed / skill[caregiver]);
                    last = Fast.max(last, staff.lastBack[caregiver]);
                }
            }
            able = Arrays.copyOf(found, count);
            lastBack = last;
        }
    }

    private record Wishes(List<String> languages, List<String> genders, List<String> barred) {}

    private record Demand(Wishes wishes, String procedure, double skill) {}

    private final List<Caregiver> caregivers;
    private final Staff staff;
    private final Map<Wishes, int[]> suited = new HashMap<>();
    private final Map<String, double[]> skills = new HashMap<>();
    private final Map<Demand, Match> matches = new HashMap<>();

    Matches(Day day, Staff staff) {
        this.caregivers = day.caregivers();
        this.staff = staff;
    }

    Match of(Patient patient, Request request) {
        Wishes wishes = new Wishes(patient.languages(), patient.genders(), patient.barred());
        return matches.computeIfAbsent(
                new Demand(wishes, request.procedure(), request.skill()),
                fresh -> new Match(
                        suited.computeIfAbsent(wishes, unmet -> suitedTo(patient)),
                        skills.computeIfAbsent(request.procedure(), this::skillsIn),
                        request.skill(),
                        staff));
    }

    private int[] suitedTo(Patient patient) {
        return IntStream.range(0, caregivers.size())
                .filter(number -> caregivers.get(number).available()
                        && staff.canWork(number)
                        && patient.accepts(caregivers.get(number)))
                .toArray();
    }

    private double[] skillsIn(String procedure) {
        return caregivers.stream()
                .mapToDouble(caregiver -> caregiver.skill(procedure))
                .toArray();
    }
}
