package org.caregrid.homecare.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.caregrid.homecare.Caregiver;
import org.caregrid.homecare.Patient;
import org.caregrid.homecare.report.Lane.Bar;
import org.caregrid.homecare.report.Lane.Mark;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Lettering;
import org.caregrid.report.Painter;
import org.caregrid.report.Palette;

/** Paints the part of a Gantt chart that a frame shows, for screen and paper alike. It sets no clip, which is slow on screen. */
public final class GanttPainter {
    private static final int[] TICK_MINUTES = {5, 10, 15, 30, 60, 120, 180, 360, 720, 1440};
    private static final double TICK_ROOM = 38;
    /** More joins than this would hide the visits, so only those of marked patients are drawn. */
    private static final int MOST_TIES = 60;

    private static final Pattern NUMBERED = Pattern.compile("\\p{L}+\\s?(\\d+(?: \\+\\d+)?)");
    private static final Pattern NOT_INITIAL = Pattern.compile("(?<=\\p{L})[\\p{L}\\p{M}]+|\\s");

    private final Gantt gantt;
    private final GanttFrame frame;
    private final Palette palette;
    private final Set<RecordRef> marked;
    private final int first;
    private final int last;

    /** The lanes and visits of marked caregivers and patients stand out. */
    public GanttPainter(Gantt gantt, GanttFrame frame, Palette palette, Set<RecordRef> marked) {
        this.gantt = gantt;
        this.frame = frame;
        this.palette = palette;
        this.marked = marked;
        this.first = Math.max(0, frame.lane(frame.plot().getY()));
        this.last = Math.min(gantt.lanes().size() - 1, frame.lane(frame.plot().getMaxY()));
    }

    /** The whole chart, with its legend where there is room. */
    public static Painter whole(Gantt gantt, Palette palette, Set<RecordRef> marked, double tallestLane) {
        GanttLegend legend = new GanttLegend(gantt.signs(), palette);
        return (graphics, area) -> {
            double below = area.getWidth() < 320 || area.getHeight() < 60 ? 0 : legend.height(area.getWidth());
            GanttFrame frame = GanttFrame.fitting(
                    gantt,
                    new Rectangle2D.Double(area.getX(), area.getY(), area.getWidth(), area.getHeight() - below),
                    tallestLane);
            Ink.fill(graphics, palette.background(), area.getX(), area.getY(), area.getWidth(), area.getHeight());
            new GanttPainter(gantt, frame, palette, marked).paint(graphics);
            if (below > 0) {
                legend.paint(
                        graphics,
                        new Rectangle2D.Double(
                                area.getX(), frame.top(gantt.lanes().size()) + 1, area.getWidth(), below - 1));
            }
        };
    }

    /** The signs that marking adds to a chart of caregivers: a single marked patient's wishes. */
    private static List<Mark> wishes(Gantt gantt, Set<RecordRef> marked) {
        RecordRef only = marked.size() == 1 ? marked.iterator().next() : RecordRef.SCENARIO;
        Patient patient = gantt.day().patients().find(only.id());
        return gantt.rows() == Gantt.Rows.CAREGIVERS
                        && patient != null
                        && patient.ref().equals(only)
                ? Lanes.wishes(patient)
                : List.of();
    }

    public void paint(Graphics2D graphics) {
        Rectangle2D area = frame.area();
        Ink.fill(graphics, palette.background(), area.getX(), area.getY(), area.getWidth(), area.getHeight());
        double bottom = Math.min(area.getMaxY(), frame.top(gantt.lanes().size()));
        double top = frame.plot().getY();
        for (double tick : ticks()) {
            Ink.fill(graphics, Palette.faded(palette.grid(), 0.8), frame.x(tick) - 0.3, top, 0.6, bottom - top);
        }
        List<Mark> wishes = wishes(gantt, marked);
        for (int lane = first; lane <= last; lane++) {
            paintGround(graphics, lane, wishes);
        }
        paintTies(graphics, bottom);
        for (int lane = first; lane <= last; lane++) {
            paintBars(graphics, lane);
            paintName(graphics, lane);
        }
        paintAxis(graphics);
        paintNow(graphics, bottom);
    }

    private void paintGround(Graphics2D graphics, int index, List<Mark> wishes) {
        Lane lane = gantt.lanes().get(index);
        Rectangle2D area = frame.area();
        if (marked.contains(lane.subject())) {
            Ink.fill(
                    graphics,
                    Palette.faded(palette.accent(), 0.12),
                    area.getX(),
                    frame.top(index),
                    area.getWidth(),
                    frame.laneHeight());
        }
        if (frame.laneHeight() >= GanttFrame.LABELLED_HEIGHT / 2) {
            Ink.fill(graphics, palette.grid(), area.getX(), frame.top(index + 1) - 0.5, area.getWidth(), 0.5);
        }
        for (List<Mark> marks : List.of(wishes, lane.marks())) {
            for (Mark mark : marks) {
                if (frame.shows(mark.start(), mark.end())) {
                    mark.sign().paint(graphics, palette, frame.box(index, mark.start(), mark.end()));
                }
            }
        }
    }

    private void paintTies(Graphics2D graphics, double bottom) {
        for (Gantt.Tie tie : gantt.ties()) {
            boolean chosen = marked.contains(Patient.refTo(tie.patient()));
            if ((chosen || gantt.ties().size() <= MOST_TIES)
                    && tie.otherLane() >= first
                    && tie.lane() <= last
                    && frame.shows(tie.time(), tie.time())
                    && frame.shows(tie.otherTime(), tie.otherTime())) {
                graphics.setColor(Palette.faded(
                        Sign.teamColour(palette),
                        chosen ? 1 : Math.max(0.25, 0.7 - gantt.ties().size() / (double) MOST_TIES)));
                graphics.setStroke(new BasicStroke(chosen ? 1.8f : 1));
                graphics.draw(new Line2D.Double(
                        frame.x(tie.time()) + 0.5,
                                Math.max(
                                        frame.plot().getY(),
                                        frame.box(tie.lane(), 0, 0).getCenterY()),
                        frame.x(tie.otherTime()) + 0.5,
                                Math.min(
                                        bottom, frame.box(tie.otherLane(), 0, 0).getCenterY())));
            }
        }
    }

    private void paintBars(Graphics2D graphics, int lane) {
        List<Bar> bars = gantt.lanes().get(lane).bars().stream()
                .filter(bar -> frame.shows(bar.start(), bar.end()))
                .toList();
        for (Bar bar : bars) {
            bar.signs().get(0).paint(graphics, palette, frame.box(lane, bar.start(), bar.end()));
        }
        for (Bar bar : bars) {
            Rectangle2D box = frame.box(lane, bar.start(), bar.end());
            if (standsOut(bar)) {
                graphics.setColor(palette.text());
                graphics.setStroke(new BasicStroke(1.2f));
                graphics.draw(new Rectangle2D.Double(
                        box.getX(), box.getY(), Math.max(1.2, box.getWidth() - 0.6), box.getHeight()));
            }
            bar.signs().stream().skip(1).forEach(sign -> sign.paint(graphics, palette, box));
            String procedure = gantt.day().procedures().nameOf(bar.visit().procedure());
            if (box.getHeight() >= 11
                    && box.getWidth() > 20
                    && !bar.signs().contains(Sign.PIN)
                    && Lettering.width(procedure, Lettering.PLAIN) < box.getWidth() - 6) {
                Lettering.write(
                        graphics,
                        procedure,
                        Lettering.PLAIN,
                        palette.dark() || bar.signs().contains(Sign.TEAM) ? Color.BLACK : Color.WHITE,
                        box.getX() + 3,
                        box.getCenterY() + 3.6);
            }
        }
        if (frame.laneHeight() >= GanttFrame.LABELLED_HEIGHT) {
            paintLabels(graphics, lane, bars);
        }
    }

    private boolean standsOut(Bar bar) {
        return !marked.isEmpty()
                && marked.contains(
                        gantt.rows() == Gantt.Rows.CAREGIVERS
                                ? Patient.refTo(bar.visit().patient())
                                : Caregiver.refTo(bar.caregiver()));
    }

    /** Visits in a row with the same label share it, and it may run on until the next. */
    private void paintLabels(Graphics2D graphics, int lane, List<Bar> bars) {
        List<Bar> leaders = IntStream.range(0, bars.size())
                .filter(index -> index == 0
                        || !bars.get(index).label().equals(bars.get(index - 1).label())
                        || frame.x(bars.get(index).start())
                                        - frame.x(bars.get(index - 1).end())
                                > TICK_ROOM)
                .mapToObj(bars::get)
                .toList();
        for (int index = 0; index < leaders.size(); index++) {
            Bar bar = leaders.get(index);
            Rectangle2D box = frame.box(lane, bar.start(), bar.end());
            double room = (index + 1 < leaders.size()
                            ? frame.x(leaders.get(index + 1).start())
                            : frame.area().getMaxX())
                    - box.getX()
                    - 7;
            String label = Lettering.width(bar.label(), Lettering.PLAIN) <= room ? bar.label() : shortened(bar.label());
            if (Lettering.width(label, Lettering.PLAIN) <= room) {
                Lettering.write(
                        graphics,
                        label,
                        Lettering.PLAIN,
                        palette.text(),
                        box.getX() + (bar.signs().contains(Sign.TEAM) ? 2 : 0),
                        box.getY() - 2.5);
            }
        }
    }

    /** The number of "Patient 12", or else the initials. */
    private static String shortened(String label) {
        Matcher numbered = NUMBERED.matcher(label);
        return numbered.matches()
                ? numbered.group(1)
                : NOT_INITIAL.matcher(label).replaceAll("");
    }

    private void paintName(Graphics2D graphics, int index) {
        if (frame.laneHeight() < GanttFrame.LABELLED_HEIGHT / 2) {
            return;
        }
        Lane lane = gantt.lanes().get(index);
        double left = frame.area().getX() + 8;
        double room = frame.plot().getX() - left - 6;
        double middle = frame.top(index) + frame.laneHeight() / 2;
        boolean twoLines = frame.laneHeight() >= GanttFrame.LABELLED_HEIGHT;
        Lettering.write(
                graphics,
                Lettering.fitted(lane.title(), Ink.NAME, room),
                Ink.NAME,
                palette.text(),
                left,
                middle + (twoLines ? -1.5 : 3.5));
        if (twoLines) {
            Lettering.write(
                    graphics,
                    Lettering.fitted(lane.note(), Lettering.PLAIN, room),
                    Lettering.PLAIN,
                    palette.muted(),
                    left,
                    middle + 10.5);
        }
    }

    private void paintAxis(Graphics2D graphics) {
        Rectangle2D area = frame.area();
        double line = frame.plot().getY();
        Ink.fill(graphics, palette.background(), area.getX(), area.getY(), area.getWidth(), GanttFrame.AXIS_HEIGHT);
        Ink.fill(graphics, palette.grid(), area.getX(), line - 1, area.getWidth(), 1);
        for (double tick : ticks()) {
            String clock = Numbers.clock(tick);
            Lettering.write(
                    graphics,
                    clock,
                    Lettering.PLAIN,
                    palette.muted(),
                    frame.x(tick) - Lettering.width(clock, Lettering.PLAIN) / 2,
                    line - 6);
        }
    }

    /** Fades what is past, and draws the line where it ends. */
    private void paintNow(Graphics2D graphics, double bottom) {
        double now = gantt.day().now();
        Rectangle2D plot = frame.plot();
        if (now > frame.from()) {
            Ink.fill(
                    graphics,
                    Palette.faded(palette.background(), 0.45),
                    plot.getX(),
                    plot.getY(),
                    frame.x(Math.min(now, frame.to())) - plot.getX(),
                    bottom - plot.getY());
        }
        if (now > 0 && frame.shows(now, now)) {
            double top = frame.area().getY() + 4;
            String text = "now " + Numbers.clock(now);
            double width = Lettering.width(text, Lettering.PLAIN) + 8;
            double left = Math.min(frame.x(now) - width / 2, frame.area().getMaxX() - width);
            Ink.fill(graphics, palette.text(), frame.x(now) - 0.6, top, 1.2, bottom - top);
            Ink.fill(
                    graphics,
                    palette.background(),
                    left - 6,
                    top,
                    Math.min(width + 12, frame.area().getMaxX() - left + 6),
                    13);
            Ink.fill(graphics, palette.text(), left, top, width, 13);
            Lettering.write(graphics, text, Lettering.PLAIN, palette.background(), left + 4, top + 10);
        }
    }

    private double[] ticks() {
        double least = TICK_ROOM * frame.minutesPerPixel();
        double step = Arrays.stream(TICK_MINUTES)
                .asDoubleStream()
                .filter(minutes -> minutes >= least)
                .findFirst()
                .orElse(Math.ceil(least * 2 / 1440) * 1440);
        return DoubleStream.iterate(
                        Math.ceil(frame.from() / step) * step, tick -> tick <= frame.to(), tick -> tick + step)
                .limit(200)
                .toArray();
    }
}
