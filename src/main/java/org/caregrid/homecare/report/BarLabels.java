package org.caregrid.homecare.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.caregrid.homecare.report.Lane.Bar;
import org.caregrid.report.Lettering;
import org.caregrid.report.Palette;

/** Writes above a lane's visits whom each is with, as fully as there is room for. */
record BarLabels(GanttFrame frame, Palette palette) {
    /** Visits with the same label share it while they are no more pixels apart than this. */
    private static final double NEAR = 38;

    private static final double BETWEEN_LABELS = 7;
    private static final Pattern NUMBERED = Pattern.compile("\\p{L}+\\s?(\\d+(?: \\+\\d+)?)");
    private static final Pattern NOT_INITIAL = Pattern.compile("(?<=\\p{L})[\\p{L}\\p{M}]+|\\s");

    /** A label may run on until the next. */
    void paint(Graphics2D graphics, int lane, List<Bar> bars) {
        List<Bar> leaders = IntStream.range(0, bars.size())
                .filter(index -> index == 0 || !shareALabel(bars.get(index - 1), bars.get(index)))
                .mapToObj(bars::get)
                .toList();
        for (int index = 0; index < leaders.size(); index++) {
            Bar bar = leaders.get(index);
            Rectangle2D box = frame.box(lane, bar.start(), bar.end());
            double next = index + 1 < leaders.size()
                    ? frame.x(leaders.get(index + 1).start())
                    : frame.area().getMaxX();
            // A team's label starts clear of the line that joins the team.
            double left = box.getX() + (bar.signs().contains(Sign.TEAM) ? 2 : 0);
            Lettering.write(
                    graphics,
                    fitted(bar.label(), next - box.getX() - BETWEEN_LABELS),
                    Lettering.PLAIN,
                    palette.text(),
                    left,
                    box.getY() - 2.5);
        }
    }

    private boolean shareALabel(Bar earlier, Bar later) {
        return later.label().equals(earlier.label()) && frame.x(later.start()) - frame.x(earlier.end()) <= NEAR;
    }

    private static String fitted(String label, double room) {
        if (Lettering.width(label, Lettering.PLAIN) <= room) {
            return label;
        }
        String brief = shortened(label);
        return Lettering.width(brief, Lettering.PLAIN) <= room ? brief : "";
    }

    /** The number of "Patient 12", or else the initials. */
    private static String shortened(String label) {
        Matcher numbered = NUMBERED.matcher(label);
        return numbered.matches()
                ? numbered.group(1)
                : NOT_INITIAL.matcher(label).replaceAll("");
    }
}
