package org.caregrid.network.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.NetworkScenario;
import org.caregrid.network.Site;
import org.caregrid.network.Tier;
import org.caregrid.network.report.ReferralLayout.Arrow;
import org.caregrid.network.report.ReferralLayout.Box;
import org.caregrid.network.report.ReferralLayout.Label;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Lettering;
import org.caregrid.report.Painter;
import org.caregrid.report.Palette;
import org.caregrid.report.Scaled;
import org.jspecify.annotations.Nullable;

/** The tiers from left to right by level, with an arrow for entry and for the referrals between each two. The scenario may be faulty. */
public final class ReferralDiagram implements Painter {
    private static final double MOST_ZOOM = 1.2;
    private static final double BARB_LENGTH = 7;
    private static final double BARB_ANGLE = 0.45;
    private static final double SMALLEST_FONT = 7;

    private final NetworkScenario scenario;
    private final @Nullable NetworkPlan plan;
    private final Palette palette;
    private final Set<RecordRef> marked;
    private final double leastHeight;

    public ReferralDiagram(
            NetworkScenario scenario, @Nullable NetworkPlan plan, Palette palette, Set<RecordRef> marked) {
        this.scenario = scenario;
        this.plan = plan;
        this.palette = palette;
        this.marked = marked;
        leastHeight = ReferralLayout.leastHeight(scenario);
    }

    /** In a lower area the diagram shrinks, and in a higher one it grows a little. */
    double leastHeight() {
        return leastHeight;
    }

    private double zoom(double height) {
        return Math.min(MOST_ZOOM, height / leastHeight);
    }

    /** The tier or the referrals drawn at a point, when the diagram has this size. */
    public List<RecordRef> recordsAt(double x, double y, double width, double height) {
        double zoom = zoom(height);
        ReferralLayout layout = new ReferralLayout(scenario, new Rectangle2D.Double(0, 0, width / zoom, height / zoom));
        Point2D point = new Point2D.Double(x / zoom, y / zoom);
        return Stream.concat(
                        layout.labels().stream()
                                .filter(label -> label.bounds().contains(point))
                                .map(Label::referrals),
                        layout.boxes().stream()
                                .filter(box -> box.bounds().contains(point))
                                .map(ReferralDiagram::recordsOf))
                .findFirst()
                .orElse(List.of());
    }

    private static List<RecordRef> recordsOf(Box box) {
        return Stream.ofNullable(box.tier()).map(Tier::ref).toList();
    }

    @Override
    public void paint(Graphics2D graphics, Rectangle2D area) {
        new Scaled(this::paintUnscaled, zoom(area.getHeight())).paint(graphics, area);
    }

    private void paintUnscaled(Graphics2D graphics, Rectangle2D area) {
        ReferralLayout layout = new ReferralLayout(scenario, area);
        Color referral = new MapSigns(palette).referral();
        for (Arrow arrow : layout.arrows()) {
            paintArrow(graphics, arrow.course(), arrow.referrals().isEmpty() ? palette.accent() : referral);
        }
        for (Box box : layout.boxes()) {
            Tier tier = box.tier();
            String detail = tier == null ? Numbers.count(scenario.zones().size(), "zone") : sitesOf(tier);
            paintCard(graphics, box.bounds(), recordsOf(box), palette.surface(), palette.muted());
            write(
                    graphics,
                    tier == null ? "Patients at home" : tier.name(),
                    Lettering.BOLD,
                    palette.text(),
                    box.bounds(),
                    -2);
            write(graphics, detail, Lettering.SMALL, palette.muted(), box.bounds(), 10);
        }
        for (Label label : layout.labels()) {
            paintCard(graphics, label.bounds(), label.referrals(), palette.background(), referral);
            write(graphics, label.text(), Lettering.SMALL, palette.text(), label.bounds(), 3.2);
        }
    }

    private String sitesOf(Tier tier) {
        List<Site> sites = scenario.sitesOf(tier.id());
        if (plan == null) {
            return Numbers.count(sites.size(), "site");
        }
        Set<String> open = new HashSet<>(plan.open());
        double opened =
                (double) sites.stream().filter(site -> open.contains(site.id())).count();
        return Numbers.format(opened) + " of " + Numbers.format(sites.size()) + " open";
    }

    private static void paintArrow(Graphics2D graphics, List<Point2D> course, Color colour) {
        if (course.size() < 2) {
            return;
        }
        Path2D line = new Path2D.Double();
        line.moveTo(course.get(0).getX(), course.get(0).getY());
        course.forEach(point -> line.lineTo(point.getX(), point.getY()));
        Point2D tip = course.get(course.size() - 1);
        Point2D before = course.get(course.size() - 2);
        double heading = Math.atan2(tip.getY() - before.getY(), tip.getX() - before.getX());
        for (double barb : new double[] {heading - BARB_ANGLE, heading + BARB_ANGLE}) {
            line.moveTo(tip.getX(), tip.getY());
            line.lineTo(tip.getX() - BARB_LENGTH * Math.cos(barb), tip.getY() - BARB_LENGTH * Math.sin(barb));
        }
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke(1.3f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(line);
    }

    private void paintCard(Graphics2D graphics, Rectangle2D box, List<RecordRef> records, Color fill, Color rim) {
        Shape card = new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 10, 10);
        boolean chosen = !Collections.disjoint(marked, records);
        graphics.setColor(fill);
        graphics.fill(card);
        graphics.setColor(chosen ? palette.accent() : rim);
        graphics.setStroke(new BasicStroke(chosen ? 2.5f : 0.8f));
        graphics.draw(card);
    }

    /** A long text gets smaller letters before it is cut. Its baseline is {@code drop} below the middle of the box. */
    private static void write(Graphics2D graphics, String text, Font font, Color colour, Rectangle2D box, double drop) {
        double room = box.getWidth() - 4;
        double shrink = Math.min(1, room / Math.max(1, Lettering.width(text, font)));
        Font used = font.deriveFont((float) Math.max(SMALLEST_FONT, Math.floor(font.getSize() * shrink)));
        Lettering.centred(graphics, text, used, colour, box.getCenterX(), box.getCenterY() + drop, room);
    }
}
