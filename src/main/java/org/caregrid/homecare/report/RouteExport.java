package org.caregrid.homecare.report;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.caregrid.data.export.GeoJson;
import org.caregrid.geo.Place;
import org.caregrid.geo.Position;
import org.caregrid.homecare.Agenda;
import org.caregrid.homecare.Assessment;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Hub;
import org.caregrid.homecare.Patient;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.Timeline;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.Numbers;

/** Writes the hubs, the patients and each caregiver's route as GeoJSON. */
final class RouteExport {
    private RouteExport() {}

    static void write(Day day, Schedule schedule, Path file) {
        Assessment assessment = Assessment.of(day, schedule);
        GeoJson features = new GeoJson();
        for (Hub hub : day.hubs()) {
            features.point(onEarth(hub), new TreeMap<>(Map.of("kind", "hub", "id", hub.id(), "name", hub.name())));
        }
        for (Agenda agenda : assessment.agendas()) {
            Patient patient = agenda.patient();
            features.point(
                    onEarth(patient),
                    new TreeMap<>(Map.of(
                            "kind",
                            "patient",
                            "id",
                            patient.id(),
                            "name",
                            patient.name(),
                            "requests",
                            patient.requests().size(),
                            "unserved",
                            agenda.unserved().size(),
                            "visits",
                            agenda.appointments().size())));
        }
        for (Tour tour : Tour.of(day, assessment.timelines())) {
            Timeline timeline = tour.timeline();
            if (tour.path().size() > 1) {
                features.line(
                        tour.path(),
                        new TreeMap<>(Map.of(
                                "kind",
                                "route",
                                "id",
                                timeline.caregiver().id(),
                                "name",
                                timeline.caregiver().name(),
                                "visits",
                                timeline.visits().size(),
                                "travelMinutes",
                                timeline.minutes(Timeline.Kind.TRAVEL),
                                "back",
                                Numbers.clock(timeline.back()))));
            }
        }
        features.write(file);
    }

    private static Position onEarth(Place place) {
        Position position = place.position();
        if (position == null || !position.geographic()) {
            throw new BadInputException("\"" + place.id()
                    + "\" has no lat and lon, which GeoJSON needs. Give them, or export the tables instead.");
        }
        return position;
    }
}
