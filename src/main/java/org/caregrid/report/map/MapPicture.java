package org.caregrid.report.map;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Set;
import org.caregrid.geo.Position;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Lettering;
import org.caregrid.report.Painter;
import org.caregrid.report.Palette;

/** Draws a scene: whole and fitted, as a {@link Painter}, or part by part for a map that moves. */
public record MapPicture(MapScene scene, Palette palette, Set<RecordRef> marked) implements Painter {
    private static final double GAP = 6;
    private static final double FOOT = 22;

    private static final double CORNER = 90;

    /** Room for the credit and, on screen, the zoom buttons. */
    private static final double BELOW_LEGEND = 54;

    @Override
    public void paint(Graphics2D target, Rectangle2D area) {
        boolean thumbnail = area.getWidth() < 300 || area.getHeight() < 170;
        Set<String> hidden = thumbnail
                ? Set.of(MapScene.LABELS, MapScene.LEGEND)
                : area.getWidth() < 420 ? Set.of(MapScene.LEGEND) : Set.of();
        MapPicture shown = new MapPicture(scene.without(hidden), palette, marked);
        Viewport view = shown.fit(scene.positions(), area.getWidth(), area.getHeight());
        java.awt.Shape clip = target.getClip();
        target.clip(area);
        target.translate(area.getX(), area.getY());
        if (thumbnail) {
            target.setColor(palette.surface());
            target.fill(view.bounds(0));
        } else {
            Ground.paint(target, view, view.bounds(2), scene.roads(), palette);
        }
        shown.paintContent(target, new MapLayout(shown.scene(), view), view.bounds(10));
        if (!thumbnail) {
            shown.paintKeys(target, view, Ground.credit(scene));
            target.setColor(palette.grid());
            target.setStroke(new BasicStroke(1));
            target.draw(view.bounds(-0.5));
        }
        target.translate(-area.getX(), -area.getY());
        target.setClip(clip);
    }

    /** A view that has the positions clear of the edges and the legend, which gets a column only if it needs one. */
    public Viewport fit(List<Position> positions, double width, double height) {
        Viewport wide = fit(positions, width, height, 0);
        Viewport beside = fit(positions, width, height, legendRoom());
        return wide.scale() > beside.scale() && !covers(positions, wide) ? wide : beside;
    }

    /** Whether the legend or the corner beneath it hides any of the positions. */
    public boolean covers(List<Position> positions, Viewport view) {
        List<Rectangle2D> keys = keys(view, 12);
        return positions.stream()
                .map(view::toScreen)
                .anyMatch(point -> keys.stream().anyMatch(key -> key.contains(point)));
    }

    private Viewport fit(List<Position> positions, double width, double height, double reserved) {
        double margin = Math.min(28, Math.min(width, height) / 10);
        Rectangle2D frame =
                new Rectangle2D.Double(1.3 * margin, margin, width - reserved - 2.6 * margin, height - 2.2 * margin);
        return Viewport.fit(scene.geographic(), positions, width, height, frame);
    }

    /** What the legend and the corner beneath it cover. */
    private List<Rectangle2D> keys(Viewport view, double margin) {
        double left = view.width() - legendRoom() - margin;
        return List.of(
                new Rectangle2D.Double(
                        left, 0, legendRoom() + margin, scene.legend().height() + GAP + margin),
                new Rectangle2D.Double(
                        view.width() - CORNER - margin, view.height() - BELOW_LEGEND, CORNER + margin, BELOW_LEGEND));
    }

    private double legendRoom() {
        return scene.legend().entries().isEmpty() ? 0 : scene.legend().width() + GAP;
    }

    /** The areas, lines, markers and labels that reach into the bounds. */
    public void paintContent(Graphics2D graphics, MapLayout layout, Rectangle2D bounds) {
        Viewport view = layout.view();
        scene.areas().forEach(area -> paintArea(graphics, area, view, bounds));
        LinePainter.paint(graphics, scene.lines(), layout, bounds, marked);
        List<Spot> seen = layout.spots().stream()
                .filter(spot -> bounds.intersects(spot.box(GAP)))
                .toList();
        List<Spot> stressed =
                seen.stream().filter(spot -> marked.contains(spot.subject())).toList();
        seen.stream()
                .filter(spot -> !marked.contains(spot.subject()))
                .forEach(spot -> MarkerPainter.paint(graphics, spot, palette));
        stressed.forEach(spot -> MarkerPainter.halo(graphics, spot, palette));
        stressed.forEach(spot -> MarkerPainter.paint(graphics, spot, palette));
        // A grid has its numbers along two edges.
        double inset = view.geographic() ? 2 : 12;
        Rectangle2D frame =
                new Rectangle2D.Double(inset, inset, view.width() - inset - 2, view.height() - inset - FOOT);
        LabelPainter.paint(graphics, LabelPainter.place(layout, marked, frame, keys(view, 0)), palette);
    }

    private void paintArea(Graphics2D graphics, MapArea area, Viewport view, Rectangle2D bounds) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        area.rings().forEach(ring -> new Trace(ring).addTo(path, view, bounds, 1));
        if (path.getCurrentPoint() != null) {
            boolean stressed = marked.contains(area.subject());
            graphics.setColor(area.fill());
            graphics.fill(path);
            graphics.setColor(stressed ? palette.accent() : Palette.faded(palette.muted(), 0.4));
            graphics.setStroke(MarkerPainter.pen(stressed ? 1.5 : 0.4));
            graphics.draw(path);
        }
    }

    /** What stays put as the map moves: the legend, the scale, a grid's numbers and the credit. */
    public void paintKeys(Graphics2D graphics, Viewport view, String credit) {
        if (!view.geographic()) {
            Rulers.gridNumbers(graphics, view, view.width() - legendRoom(), palette);
        }
        Rulers.scaleBar(graphics, view, scene.gridUnit(), palette);
        scene.legend().paint(graphics, view.width() - legendRoom(), GAP, view.height() - BELOW_LEGEND, palette);
        if (!credit.isEmpty()) {
            double width = Lettering.width(credit, Lettering.SMALL) + 8;
            graphics.setColor(Palette.faded(palette.background(), 0.8));
            graphics.fill(new Rectangle2D.Double(view.width() - width, view.height() - 13, width, 13));
            Lettering.write(
                    graphics, credit, Lettering.SMALL, palette.muted(), view.width() - width + 4, view.height() - 3.5);
        }
    }
}
