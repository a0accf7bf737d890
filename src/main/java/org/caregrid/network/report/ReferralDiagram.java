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
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.NetworkScenario;
import org.caregrid.network.Referral;
import org.caregrid.network.Site;
import org.caregrid.network.Tier;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Lettering;
import org.caregrid.report.Painter;
import org.caregrid.report.Palette;
import org.jspecify.annotations.Nullable;

/** The tiers from left to right by level, with an arrow for entry and for the referrals between each two. */
public final class ReferralDiagram implements Painter {
    private static final double BOX_HEIGHT = 36;
    private static final int STEPS = 240;

    /** A box or an arrow's label, with the records that it stands for; none for the zones and for entry. */
    public record Part(Rectangle2D box, String title, String detail, List<RecordRef> records) {}

    private record Arrow(List<Point2D> course, @Nullable Part label) {}

    private record Layout(List<Part> boxes, List<Arrow> arrows) {}

    private final NetworkScenario scenario;
    private final @Nullable NetworkPlan plan;
    private final Palette palette;
    private final Set<RecordRef> marked;

    /** The scenario may be faulty: a referral between unknown tiers is left out. */
    public ReferralDiagram(
            NetworkScenario scenario, @Nullable NetworkPlan plan, Palette palette, Set<RecordRef> marked) {
        this.scenario = scenario;
        this.plan = plan;
        this.palette = palette;
        this.marked = marked;
    }

    /** The records drawn at a point, when the diagram fills the area. */
    public List<RecordRef> recordsAt(double x, double y, Rectangle2D area) {
        return parts(area).stream()
                .filter(part -> part.box().contains(x, y))
                .findFirst()
                .map(Part::records)
                .orElse(List.of());
    }

    /** Labels first, as they lie on top. */
    public List<Part> parts(Rectangle2D area) {
        Layout layout = layOut(area);
        return Stream.concat(
                        layout.arrows().stream().map(Arrow::label).filter(Objects::nonNull), layout.boxes().stream())
                .toList();
    }

    private Layout layOut(Rectangle2D area) {
        List<List<Tier>> levels = List.copyOf(scenario.tiers().stream()
                .collect(Collectors.groupingBy(Tier::level, TreeMap::new, Collectors.toList()))
                .values());
        double pitch = Math.min(290, area.getWidth() / (levels.size() + 0.57));
        double width = Math.min(160, pitch * 0.55);
        double left = area.getCenterX() - (levels.size() * pitch + width) / 2;
        Rectangle2D zones = new Rectangle2D.Double(left, area.getCenterY() - BOX_HEIGHT / 2, width, BOX_HEIGHT);
        List<Part> parts = new ArrayList<>(List.of(new Part(
                zones, "Patients at home", Numbers.count(scenario.zones().size(), "zone"), List.of())));
        Map<String, Rectangle2D> boxes = new HashMap<>();
        for (int column = 0; column < levels.size(); column++) {
            List<Tier> tiers = levels.get(column);
            double spacing = Math.min(110, area.getHeight() / tiers.size());
            for (int row = 0; row < tiers.size(); row++) {
                Tier tier = tiers.get(row);
                Rectangle2D box = new Rectangle2D.Double(
                        left + (column + 1) * pitch,
                        zones.getY() + (row - (tiers.size() - 1) / 2.0) * spacing,
                        width,
                        BOX_HEIGHT);
                boxes.put(tier.id(), box);
                parts.add(new Part(box, tier.name(), sitesOf(tier), List.of(tier.ref())));
            }
        }
        double room = Math.min(95, area.getHeight() / 2 - 12);
        List<Arrow> arrows = new ArrayList<>();
        scenario.entry().tiers().stream()
                .map(boxes::get)
                .filter(Objects::nonNull)
                .forEach(box -> arrows.add(new Arrow(course(zones, box, rise(zones, box, pitch, room, false)), null)));
        Map<List<String>, List<Referral>> pairs = scenario.referrals().stream()
                .collect(Collectors.groupingBy(
                        referral -> List.of(referral.tier(), referral.toTier()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        pairs.forEach((pair, referrals) -> {
            Rectangle2D from = boxes.get(pair.get(0));
            Rectangle2D to = boxes.get(pair.get(1));
            if (from != null && to != null) {
                boolean bothWays = pairs.containsKey(List.of(pair.get(1), pair.get(0)));
                List<Point2D> course = course(from, to, rise(from, to, pitch, room, bothWays));
                // Arrows between two levels of several tiers cross in the middle, so their labels stand earlier.
                boolean crossing = from.getY() != to.getY()
                        && levels.stream()
                                        .filter(tiers -> tiers.size() > 1
                                                && tiers.stream().map(Tier::id).anyMatch(pair::contains))
                                        .count()
                                == 2;
                arrows.add(
                        course.isEmpty()
                                ? new Arrow(
                                        course,
                                        label(
                                                new Point2D.Double(from.getCenterX(), from.getMaxY() + 6),
                                                "within: ",
                                                referrals))
                                : new Arrow(
                                        course,
                                        label(
                                                course.get((int) (course.size() * (crossing ? 0.27 : 0.47))),
                                                "",
                                                referrals)));
            }
        });
        return new Layout(parts, arrows);
    }

    private String sitesOf(Tier tier) {
        List<Site> sites = scenario.sitesOf(tier.id());
        if (plan == null) {
            return Numbers.count(sites.size(), "site");
        }
        Set<String> open = new HashSet<>(plan.open());
        return sites.stream().filter(site -> open.contains(site.id())).count() + " of " + Numbers.format(sites.size())
                + " open";
    }

    /** How far an arrow bows to its left: enough to clear the boxes between, or the arrow that comes back. */
    private static double rise(Rectangle2D from, Rectangle2D to, double pitch, double room, boolean bothWays) {
        long skipped = Math.round(Math.abs(to.getX() - from.getX()) / pitch) - 1;
        return skipped > 0 ? Math.min(room, room * (0.5 + 0.25 * skipped)) : bothWays ? 13 : 0;
    }

    private static List<Point2D> course(Rectangle2D from, Rectangle2D to, double rise) {
        double across = to.getCenterX() - from.getCenterX();
        double down = to.getCenterY() - from.getCenterY();
        double length = Math.max(1, Math.hypot(across, down));
        List<Point2D> points = new ArrayList<>();
        for (int step = 0; step <= STEPS; step++) {
            double along = (double) step / STEPS;
            double aside = 4 * rise * along * (1 - along) / length;
            Point2D point = new Point2D.Double(
                    from.getCenterX() + along * across + aside * down,
                    from.getCenterY() + along * down - aside * across);
            if (!from.contains(point) && !to.contains(point)) {
                points.add(point);
            }
        }
        return points;
    }

    private static Part label(Point2D centre, String prefix, List<Referral> referrals) {
        DoubleSummaryStatistics rates = referrals.stream()
                .mapToDouble(referral -> referral.rate().likely())
                .summaryStatistics();
        String least = percent(rates.getMin());
        String most = percent(rates.getMax());
        String text = prefix + (least.equals(most) ? "" : least + "–") + most + "%";
        double width = Lettering.width(text, Lettering.SMALL) + 8;
        return new Part(
                new Rectangle2D.Double(centre.getX() - width / 2, centre.getY() - 7, width, 14),
                text,
                "",
                referrals.stream().map(Referral::ref).toList());
    }

    private static String percent(double share) {
        return Numbers.format(
                BigDecimal.valueOf(100 * share).round(new MathContext(2)).doubleValue());
    }

    @Override
    public void paint(Graphics2D graphics, Rectangle2D area) {
        Layout layout = layOut(area);
        layout.arrows().forEach(arrow -> paintArrow(graphics, arrow));
        for (Part part : layout.boxes()) {
            paintCard(graphics, part, palette.surface(), palette.muted());
            write(graphics, part.title(), Lettering.BOLD, palette.text(), part.box(), -2);
            write(graphics, part.detail(), Lettering.SMALL, palette.muted(), part.box(), 10);
        }
        layout.arrows().stream().map(Arrow::label).filter(Objects::nonNull).forEach(label -> {
            paintCard(graphics, label, palette.background(), new MapSigns(palette).referral());
            write(graphics, label.title(), Lettering.SMALL, palette.text(), label.box(), 3.2);
        });
    }

    private void paintArrow(Graphics2D graphics, Arrow arrow) {
        List<Point2D> course = arrow.course();
        if (course.size() < 2) {
            return;
        }
        Path2D line = new Path2D.Double();
        line.moveTo(course.get(0).getX(), course.get(0).getY());
        course.forEach(point -> line.lineTo(point.getX(), point.getY()));
        Point2D tip = course.get(course.size() - 1);
        Point2D before = course.get(course.size() - 2);
        double heading = Math.atan2(tip.getY() - before.getY(), tip.getX() - before.getX());
        for (double barb : new double[] {-0.45, 0.45}) {
            line.moveTo(tip.getX(), tip.getY());
            line.lineTo(tip.getX() - 7 * Math.cos(heading + barb), tip.getY() - 7 * Math.sin(heading + barb));
        }
        graphics.setColor(arrow.label() == null ? palette.accent() : new MapSigns(palette).referral());
        graphics.setStroke(new BasicStroke(1.3f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(line);
    }

    private void paintCard(Graphics2D graphics, Part part, Color fill, Color rim) {
        Rectangle2D box = part.box();
        Shape card = new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 10, 10);
        boolean chosen = !Collections.disjoint(marked, part.records());
        graphics.setColor(fill);
        graphics.fill(card);
        graphics.setColor(chosen ? palette.accent() : rim);
        graphics.setStroke(new BasicStroke(chosen ? 2.5f : 0.8f));
        graphics.draw(card);
    }

    private static void write(Graphics2D graphics, String text, Font font, Color colour, Rectangle2D box, double drop) {
        double room = box.getWidth() - 4;
        Font used = font.deriveFont((float) Math.max(
                7, font.getSize() * Math.min(1, 0.96 * room / Math.max(1, Lettering.width(text, font)))));
        Lettering.centred(graphics, text, used, colour, box.getCenterX(), box.getCenterY() + drop, room);
    }
}
