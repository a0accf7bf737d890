package org.caregrid.ui.map;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.property.StringProperty;
import javafx.scene.control.TextField;
import org.caregrid.geo.Position;
import org.caregrid.report.map.Countries;
import org.caregrid.ui.workspace.Desktop;

/** Takes the map to a country, or to a latitude and longitude, without asking any server. */
final class PlaceFinder {
    private static final String NUMBER = "([-+]?\\d{1,3}(?:\\.\\d+)?)";
    private static final Pattern COORDINATES = Pattern.compile("\\s*" + NUMBER + "[\\s,;]+" + NUMBER + "\\s*");

    /** Degrees shown on each side of a point: about a city. */
    private static final double SURROUNDINGS = 0.06;

    private PlaceFinder() {}

    /** Two corners of the place; empty if the text names none. May be slow the first time. */
    static List<Position> find(String text) {
        Matcher numbers = COORDINATES.matcher(text);
        if (!numbers.matches()) {
            return countriesLike(text).stream()
                    .findFirst()
                    .map(Countries.mainlands()::get)
                    .orElse(List.of());
        }
        double lat = Double.parseDouble(numbers.group(1));
        double lon = Double.parseDouble(numbers.group(2));
        return Math.abs(lat) > 90 || Math.abs(lon) > 180
                ? List.of()
                : List.of(
                        Position.latLon(lat - SURROUNDINGS, lon - SURROUNDINGS),
                        Position.latLon(lat + SURROUNDINGS, lon + SURROUNDINGS));
    }

    /** The names that hold the text, those that start with it first. */
    private static List<String> countriesLike(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        return Countries.mainlands().keySet().stream()
                .filter(name ->
                        !wanted.isEmpty() && name.toLowerCase(Locale.ROOT).contains(wanted))
                .sorted(Comparator.comparing(
                        name -> !name.toLowerCase(Locale.ROOT).startsWith(wanted)))
                .toList();
    }

    /** Where an empty map starts: the place last gone to, or the computer's country. */
    static String home(Desktop desktop) {
        return lastPlace(desktop).get();
    }

    private static StringProperty lastPlace(Desktop desktop) {
        return desktop.preferences().text("map.place", Locale.getDefault().getDisplayCountry(Locale.ENGLISH));
    }

    static TextField field(Desktop desktop, Consumer<List<Position>> goTo) {
        TextField field = new TextField();
        field.setId("map-go-to");
        field.setPromptText("Go to a country, or latitude, longitude");
        field.setAccessibleText(field.getPromptText());
        field.setMaxWidth(290);
        field.setOnAction(event -> {
            String text = field.getText();
            desktop.background("Finding the place", () -> find(text), corners -> {
                if (corners.isEmpty()) {
                    desktop.inform("Type a country's English name, or a latitude and longitude such as 50.72, -3.53.");
                } else {
                    lastPlace(desktop).set(text);
                    goTo.accept(corners);
                }
            });
        });

        return field;
    }
}
