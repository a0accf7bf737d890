package org.caregrid.homecare.analysis;

import java.util.List;
import java.util.Map;
import org.caregrid.geo.Travel;
import org.caregrid.geo.TravelTable;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Patient;
import org.caregrid.homecare.Request;
import org.caregrid.plan.IdList;

/** What takes longer than planned. */
public enum Delay {
    TRAVEL("Travel"),
    VISITS("Visits");

    private final String title;

    Delay(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The day with every leg, or every visit, longer by so many per cent. Pins are lifted: a late visit is late all the same. */
    Day applyTo(Day day, int percent) {
        double factor = 1 + percent / 100.0;
        IdList<Patient> patients = this == VISITS
                ? IdList.of(day.patients().stream()
                        .map(patient -> stretched(patient, factor))
                        .toList())
                : day.patients();
        return new Day(
                day.name(),
                day.date(),
                day.hubs(),
                day.shifts(),
                day.procedures(),
                day.gaps(),
                day.caregivers(),
                patients,
                this == TRAVEL ? stretched(day.travel(), factor) : day.travel(),
                day.policy(),
                List.of(),
                0,
                day.goals(),
                Map.of());
    }

    private static Travel stretched(Travel travel, double factor) {
        TravelTable.Builder table = new TravelTable.Builder();
        travel.table().forEach((from, to, minutes) -> table.put(from, to, minutes * factor));
        return new Travel(travel.metric(), travel.factor() * factor, table.build(), travel.unit());
    }

    private static Patient stretched(Patient patient, double factor) {
        List<Request> requests = patient.requests().stream()
                .map(request -> new Request(
                        request.procedure(),
                        request.visits(),
                        request.staff(),
                        request.skill(),
                        request.spacing(),
                        request.minutes() * factor,
                        request.window(),
                        request.mustServe()))
                .toList();
        return new Patient(
                patient.id(),
                patient.name(),
                patient.address(),
                patient.position(),
                patient.languages(),
                patient.genders(),
                patient.inconvenient(),
                requests,
                patient.links(),
                patient.preferred(),
                patient.barred());
    }
}
