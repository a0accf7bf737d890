package org.caregrid.ui.homecare;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.caregrid.homecare.Appointment;
import org.caregrid.homecare.Caregiver;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Patient;
import org.caregrid.homecare.Shift;
import org.caregrid.homecare.Timeline;
import org.caregrid.homecare.Visit;
import org.caregrid.plan.Numbers;
import org.caregrid.ui.widgets.Menus;

/** What can be done with one visit. */
final class VisitMenu {
    private static final int MOST_OFFERED = 25;

    private VisitMenu() {}

    static List<MenuItem> items(DayEditor editor, Board board, Grip grip) {
        Visit visit = grip.visit();
        List<Visit> route =
                board.timelineOf(grip.caregiver()).map(Timeline::visits).orElse(List.of());
        return List.of(
                Menus.item(
                        board.pinned(visit) ? "Unpin this visit" : "Pin this visit",
                        () -> editor.togglePins(List.of(visit))),
                Menus.item(
                        (route.stream().allMatch(board::pinned) ? "Unpin" : "Pin") + " all of "
                                + board.day().caregivers().nameOf(grip.caregiver()) + "'s visits",
                        () -> editor.togglePins(route)),
                giveTo(editor, board, grip),
                new SeparatorMenuItem(),
                Menus.item("Leave this request unserved", () -> editor.leaveUnserved(visit)));
    }

    /** Those who may make the visit, the least busy first. */
    private static Menu giveTo(DayEditor editor, Board board, Grip grip) {
        Appointment appointment = board.appointmentOf(grip.visit()).orElseThrow();
        Patient patient = board.day().patients().byId(grip.visit().patient());
        Map<String, Integer> visits = new HashMap<>();
        board.assessment()
                .timelines()
                .forEach(timeline ->
                        visits.put(timeline.caregiver().id(), timeline.visits().size()));
        Menu menu = new Menu("Give to");
        board.day().caregivers().stream()
                .filter(caregiver -> caregiver.canServe(patient, appointment.request())
                        && !appointment.team().contains(caregiver))
                .filter(caregiver -> onDuty(board.day(), caregiver, appointment))
                .sorted(Comparator.comparingInt(caregiver -> visits.getOrDefault(caregiver.id(), 0)))
                .limit(MOST_OFFERED)
                .forEach(caregiver -> menu.getItems()
                        .add(Menus.item(
                                caregiver.name() + " (" + Numbers.count(visits.getOrDefault(caregiver.id(), 0), "visit")
                                        + ")",
                                () -> editor.move(grip, caregiver.id(), appointment.start()))));
        if (menu.getItems().isEmpty()) {
            menu.setText("Give to (nobody else fits at this time)");
            menu.setDisable(true);
        }
        return menu;
    }

    private static boolean onDuty(Day day, Caregiver caregiver, Appointment appointment) {
        Shift shift = day.shiftOf(caregiver);
        return appointment.start() >= shift.start()
                && appointment.end()
                        <= Math.min(caregiver.unavailableFrom(), shift.dueBack() + caregiver.maxOvertime());
    }
}
