package org.caregrid.ui.homecare;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;
import java.util.function.Predicate;
import org.caregrid.files.Json;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.homecare.Caregiver;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Patient;
import org.caregrid.homecare.Pin;
import org.caregrid.homecare.Request;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.Visit;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.Numbers;

/**
 * What has happened during the day.
 *
 * @param absent the caregiver who can start no more visits; empty for nobody
 * @param patient who now wants to be served; empty for nobody
 * @param procedure what for; empty for all of the patient's requests
 */
record Disruption(double now, String absent, String patient, String procedure) {
    /** Writes it into the scenario, with the visits that have begun pinned where they are. */
    ScenarioDocument applyTo(ScenarioDocument document, Day day, Schedule schedule) {
        if (now < day.now()) {
            throw new BadInputException(
                    "The day was last replanned at " + Numbers.clock(day.now()) + ". Give a later time.");
        }
        Predicate<Visit> begun = visit -> visit.start() < now;
        List<Pin> pins = Pins.with(day.pins(), schedule, begun).stream()
                .filter(pin -> begun.test(pin.visit()) || !pin.caregiver().equals(absent))
                .toList();
        JsonNode clock = now == Math.rint(now) ? Json.text(Numbers.clock(now)) : Json.number(now);
        ScenarioDocument changed = Pins.write(document, day.pins(), pins).with("now", clock);
        if (!absent.isEmpty()) {
            changed = changed.with(Caregiver.refTo(absent), List.of("unavailableFrom"), clock);
        }
        Patient asker = day.patients().find(patient);
        if (asker == null || procedure.isEmpty() || asker.request(procedure) != null) {
            return changed;
        }
        ArrayNode requests = Json.array()
                .addAll(changed.find(asker.ref()).path("requests").valueStream().toList());
        return changed.with(
                asker.ref(), List.of("requests"), requests.add(Json.object().put("procedure", procedure)));
    }

    boolean brings(Patient asker, Request request) {
        return asker.id().equals(patient)
                && (procedure.isEmpty() || request.procedure().equals(procedure));
    }
}
