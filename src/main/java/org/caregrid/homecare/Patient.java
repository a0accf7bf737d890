package org.caregrid.homecare;

import java.util.Collections;
import java.util.List;
import org.caregrid.geo.Place;
import org.caregrid.geo.Position;
import org.caregrid.plan.Identified;
import org.caregrid.plan.RecordRef;
import org.jspecify.annotations.Nullable;

/** Someone who is visited. Empty lists of languages, genders and preferred caregivers mean that any will do. */
public record Patient(
        String id,
        String name,
        String address,
        @Nullable Position position,
        List<String> languages,
        List<String> genders,
        List<Period> inconvenient,
        List<Request> requests,
        List<Link> links,
        List<String> preferred,
        List<String> barred)
        implements Identified, Place {
    /** A stretch of the day. */
    public record Period(double start, double end) {
        public double overlap(double from, double to) {
            return Math.max(0, Math.min(end, to) - Math.max(start, from));
        }
    }

    public @Nullable Request request(String procedure) {
        for (Request request : requests) {
            if (request.procedure().equals(procedure)) {
                return request;
            }
        }
        return null;
    }

    public boolean accepts(Caregiver caregiver) {
        return acceptsGenderOf(caregiver) && sharesLanguageWith(caregiver) && !barred.contains(caregiver.id());
    }

    public boolean acceptsGenderOf(Caregiver caregiver) {
        return genders.isEmpty() || genders.contains(caregiver.gender());
    }

    public boolean sharesLanguageWith(Caregiver caregiver) {
        return languages.isEmpty() || !Collections.disjoint(languages, caregiver.languages());
    }

    /** Whether the patient names preferred caregivers and this is not one of them. */
    public boolean prefersOthersTo(Caregiver caregiver) {
        return !preferred.isEmpty() && !preferred.contains(caregiver.id());
    }

    public RecordRef ref() {
        return refTo(id);
    }

    public static RecordRef refTo(String id) {
        return new RecordRef("patients", id);
    }
}
