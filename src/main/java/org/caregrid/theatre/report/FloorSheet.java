package org.caregrid.theatre.report;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.caregrid.data.export.PictureFiles;
import org.caregrid.plan.Numbers;
import org.caregrid.report.Block;
import org.caregrid.report.Lettering;
import org.caregrid.report.Painter;
import org.caregrid.report.Palette;
import org.caregrid.report.pdf.PdfWriter;
import org.caregrid.theatre.Layout;
import org.caregrid.theatre.Placed;
import org.caregrid.theatre.Space;

/** A drawing at a true scale for the architect: floors with their dimensions and flows, and a column of notes. */
final class FloorSheet implements Painter {
    /** A sheet of paper lying on its long side, in points. */
    private record Paper(String name, double width, double height) {}

    private static final List<Paper> PAPERS = List.of(
            new Paper("A3", 1190.55, 841.89), new Paper("A2", 1683.78, 1190.55), new Paper("A1", 2383.94, 1683.78));
    /** The steps of a scale rule; each also stands for ten, a hundred and more times itself. */
    private static final double[] RATIOS = {10, 12.5, 15, 20, 25, 30, 40, 50, 75};

    private static final double POINTS_PER_METRE = 72 / 0.0254;
    private static final double PIXELS_PER_METRE = 96 / 0.0254;
    /** Names stop fitting in small rooms beyond this ratio, so a larger paper is taken. */
    private static final double LEGIBLE_RATIO = 300;

    private static final double NOTES = 210;
    private static final double BORDER = 56;
    private static final double ROW = 12;
    private static final Font SMALL = Lettering.plain(8);

    private final Layout layout;
    private final Arrangement arrangement;
    private final double unitsPerMetre;
    private final String medium;

    private FloorSheet(Layout layout, Arrangement arrangement, double unitsPerMetre, String medium) {
        this.layout = layout;
        this.arrangement = arrangement;
        this.unitsPerMetre = unitsPerMetre;
        this.medium = medium;
    }

    /** One page for each floor, all at the same scale. */
    static List<Block.Sheet> pages(Layout layout) {
        Arrangement building = Arrangement.of(layout.scenario());
        Arrangement one = building.showing(building.floors().subList(0, 1)).suiting(1.3, 1.15);
        Paper paper = PAPERS.stream()
                .filter(size -> ratio(
                                one,
                                size.width() - 2 * PdfWriter.MARGIN,
                                size.height() - 2 * PdfWriter.MARGIN - PdfWriter.SHEET_TITLE_HEIGHT,
                                POINTS_PER_METRE)
                        <= LEGIBLE_RATIO)
                .findFirst()
                .orElse(PAPERS.get(PAPERS.size() - 1));
        return building.floors().stream()
                .map(floor -> new Block.Sheet(
                        building.floors().size() > 1 ? "Floor plan: " + Arrangement.floorName(floor) : "Floor plan",
                        paper.width(),
                        paper.height(),
                        new FloorSheet(
                                layout,
                                one.showing(List.of(floor)),
                                POINTS_PER_METRE,
                                "on " + paper.name() + " paper")))
                .toList();
    }

    /** All the floors upright on one sheet, at 1:100 unless the building is very large. */
    static void writeSvg(Layout layout, Path file) {
        Arrangement building = Arrangement.of(layout.scenario());
        Rectangle2D bounds = building.bounds();
        double scale = Math.min(PIXELS_PER_METRE / 100, building.scaleIn(10_000, 10_000));
        double notes = 300 + ROW * layout.placed().size();
        int width = (int) Math.ceil(scale * bounds.getWidth() + 2 * BORDER + NOTES) + 1;
        int height = (int) Math.ceil(Math.max(notes, scale * bounds.getHeight() + 2 * BORDER)) + 1;
        PictureFiles.svg(new FloorSheet(layout, building, PIXELS_PER_METRE, "at full size"), width, height, file);
    }

    /** The n of the largest usual scale 1:n at which the floors fit a sheet beside its notes. */
    private static double ratio(Arrangement arrangement, double width, double height, double unitsPerMetre) {
        double least = unitsPerMetre
                / arrangement.scaleIn(Math.max(1, width - NOTES - 2 * BORDER), Math.max(1, height - 2 * BORDER));
        return DoubleStream.iterate(1, power -> 10 * power)
                .limit(12)
                .flatMap(power -> Arrays.stream(RATIOS).map(step -> step * power))
                .filter(ratio -> ratio >= least)
                .findFirst()
                .orElse(least);
    }

    @Override
    public void paint(Graphics2D graphics, Rectangle2D area) {
        Pen pen = new Pen(graphics, Palette.LIGHT);
        double ratio = ratio(arrangement, area.getWidth(), area.getHeight(), unitsPerMetre);
        Rectangle2D drawing =
                new Rectangle2D.Double(area.getX(), area.getY(), area.getWidth() - NOTES, area.getHeight());
        Viewport view = Viewport.centred(arrangement, arrangement.bounds(), drawing, unitsPerMetre / ratio);
        Scene scene = Scene.complete(layout);
        FloorPainter.paint(scene, view, pen);
        pen.draw(area, Palette.LIGHT.muted(), 0.6);
        pen.line(drawing.getMaxX(), area.getMinY(), drawing.getMaxX(), area.getMaxY(), Palette.LIGHT.muted(), 0.6);

        double left = drawing.getMaxX() + 12;
        double y = area.getY() + 18;
        pen.text("Scale 1:" + Numbers.exact(ratio) + " " + medium, left, y, Lettering.bold(11), Palette.LIGHT.text());
        pen.text("Metres, to the centre lines of walls.", left, y + 15, SMALL, Palette.LIGHT.muted());
        pen.text(
                arrangement.turned()
                        ? "x runs down the sheet, y to the right."
                        : "x runs to the right, y up the sheet.",
                left,
                y + 26,
                SMALL,
                Palette.LIGHT.muted());
        scaleBar(pen, left, y + 38, view.scale());
        Legend legend = new Legend(scene, view);
        legend.paint(pen, left, y + 68);
        schedule(pen, left, y + 88 + legend.height(), area.getMaxY() - 10);
    }

    private static void scaleBar(Pen pen, double left, double top, double scale) {
        double power = Math.pow(10, Math.floor(Math.log10((NOTES - 44) / scale)));
        double metres = DoubleStream.of(5, 2, 1)
                .map(step -> step * power)
                .filter(length -> length * scale <= NOTES - 44)
                .findFirst()
                .orElse(power);
        int parts = 5;
        double part = metres * scale / parts;
        for (int index = 0; index < parts; index += 2) {
            pen.fill(
                    new Rectangle2D.Double(left + index * part, top, part, 4),
                    pen.palette().text());
        }
        pen.draw(
                new Rectangle2D.Double(left, top, parts * part, 4),
                pen.palette().text(),
                0.6);
        pen.text("0", left, top + 12, SMALL, pen.palette().text());
        pen.centred(
                Numbers.format(metres, "m"),
                left + parts * part,
                top + 12,
                SMALL,
                pen.palette().text());
    }

    private void schedule(Pen pen, double left, double top, double bottom) {
        List<Space> spaces = layout.placed().stream()
                .filter(item -> arrangement.shows(item.floor()))
                .map(Placed::space)
                .toList();
        scheduleRow(pen, left, top, Lettering.bold(8), List.of("Room", "Size (m)", "m²"));
        pen.line(left, top + 7, left + NOTES - 24, top + 7, pen.palette().muted(), 0.6);
        int space = (int) ((bottom - top) / ROW) - 1;
        int listed = spaces.size() <= space ? spaces.size() : Math.max(0, space - 1);
        for (int index = 0; index < listed; index++) {
            Space room = spaces.get(index);
            scheduleRow(
                    pen,
                    left,
                    top + 3 + (index + 1) * ROW,
                    SMALL,
                    List.of(
                            room.name(),
                            Numbers.format(room.length()) + " × " + Numbers.format(room.width()),
                            String.format(Locale.ROOT, "%.1f", room.area())));
        }
        if (listed < spaces.size()) {
            pen.text(
                    "…and " + (spaces.size() - listed) + " more in the room schedule",
                    left,
                    top + 3 + (listed + 1) * ROW,
                    SMALL,
                    pen.palette().muted());
        }
    }

    private static void scheduleRow(Pen pen, double left, double y, Font font, List<String> cells) {
        pen.text(
                Lettering.fitted(cells.get(0), font, 102),
                left,
                y,
                font,
                pen.palette().text());
        pen.endingAt(cells.get(1), left + 154, y, font, pen.palette().text());
        pen.endingAt(cells.get(2), left + NOTES - 24, y, font, pen.palette().text());
    }
}
