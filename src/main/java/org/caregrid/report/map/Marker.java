package org.caregrid.report.map;

import java.awt.Color;
import java.util.EnumSet;
import java.util.Set;
import org.caregrid.geo.Position;
import org.caregrid.plan.RecordRef;
import org.jspecify.annotations.Nullable;

/**
 * A record's place on a map.
 *
 * @param layer the name of the switch that hides it; the markers of a crowded layer shrink together
 * @param radius in pixels, where there is room
 * @param outline absent for a thin rim in the colour of the paper
 */
public record Marker(
        RecordRef subject,
        Position position,
        String layer,
        Symbol symbol,
        double radius,
        Color fill,
        @Nullable Color outline,
        Set<Badge> badges,
        String label) {

    /** A sign on or round a marker. */
    public enum Badge {
        RING,
        DOT,
        LOCK,
        STRUCK,
        ALERT
    }

    public static Marker of(
            RecordRef subject, Position position, String layer, Symbol symbol, double radius, Color fill) {
        return new Marker(subject, position, layer, symbol, radius, fill, null, Set.of(), "");
    }

    public Marker withOutline(Color colour) {
        return new Marker(subject, position, layer, symbol, radius, fill, colour, badges, label);
    }

    public Marker withBadge(Badge sign) {
        Set<Badge> signs = EnumSet.of(sign);
        signs.addAll(badges);
        return new Marker(subject, position, layer, symbol, radius, fill, outline, signs, label);
    }

    /** The label is drawn where it collides with nothing; later markers choose first. */
    public Marker withLabel(String text) {
        return new Marker(subject, position, layer, symbol, radius, fill, outline, badges, text);
    }
}
