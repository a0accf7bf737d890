package org.caregrid.report.map;

import java.awt.Color;
import java.util.EnumSet;
import java.util.Set;
import org.caregrid.geo.Position;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Legend;
import org.jspecify.annotations.Nullable;

/**
 * A record's place on a map.
 *
 * @param layer the name of the switch that hides it; the markers of a crowded layer shrink together
 * @param radius in pixels, where there is room
 * @param outline absent for a thin rim in the colour of the paper
 * @param minor whether it is labelled only while marked, and other labels may cover it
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
        String label,
        boolean minor) {
    private static final double LEGEND_RADIUS = 4.5;

    /** A sign on or round a marker. */
    public enum Badge {
        DOT,
        LOCK,
        STRUCK,
        ALERT
    }

    public static Marker of(
            RecordRef subject, Position position, String layer, Symbol symbol, double radius, Color fill) {
        return new Marker(subject, position, layer, symbol, radius, fill, null, Set.of(), "", false);
    }

    /** One that stands for no record, for a legend. */
    public static Marker example(String layer, Symbol symbol, Color fill) {
        return of(RecordRef.SCENARIO, Position.grid(0, 0), layer, symbol, LEGEND_RADIUS, fill);
    }

    public Marker withOutline(Color colour) {
        return new Marker(subject, position, layer, symbol, radius, fill, colour, badges, label, minor);
    }

    public Marker withBadge(Badge sign) {
        Set<Badge> signs = EnumSet.of(sign);
        signs.addAll(badges);
        return new Marker(subject, position, layer, symbol, radius, fill, outline, signs, label, minor);
    }

    /** The label is drawn where there is room; later markers choose first. */
    public Marker withLabel(String text) {
        return new Marker(subject, position, layer, symbol, radius, fill, outline, badges, text, minor);
    }

    public Marker asMinor() {
        return new Marker(subject, position, layer, symbol, radius, fill, outline, badges, label, true);
    }

    /** A legend's entry that shows this marker small. */
    public Legend.Entry explained(String meaning) {
        return new Legend.Entry(
                layer,
                meaning,
                (graphics, box, palette) -> MarkerPainter.paint(
                        graphics, new Spot(this, box.getCenterX(), box.getCenterY(), LEGEND_RADIUS), palette));
    }
}
