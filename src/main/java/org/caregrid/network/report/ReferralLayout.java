package org.caregrid.network.report;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.caregrid.network.Fuzzy;
import org.caregrid.network.NetworkScenario;
import org.caregrid.network.Referral;
import org.caregrid.network.Tier;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Lettering;
import org.jspecify.annotations.Nullable;

/** Places the boxes, arrows and labels of a referral diagram. A referral between unknown tiers is left out. */
final class ReferralLayout {
    private static final double BOX_HEIGHT = 36;
    private static final double MOST_BOX_WIDTH = 160;
    private static final double LEAST_ROW = 46;
    private static final double MOST_ROW = 110;
    private static final double MOST_COLUMN = 290;

    /** The share of a column that its boxes take. */
    private static final double BOX_SHARE = 0.55;

    private static final double LABEL_HEIGHT = 14;
    private static final double MOST_BOW = 95;
    private static final double TWO_WAY_BOW = 13;
    private static final double HEIGHT_FOR_BOWS = 130;
    private static final int STEPS = 240;

    /** How far along its arrow a label may stand, the best first. */
    private static final double[] LABEL_PLACES = {0.48, 0.36, 0.62, 0.24, 0.74, 0.15};

    /** The box of a tier, or of the patients at home. */
    record Box(Rectangle2D bounds, @Nullable Tier tier) {}

    /** For entry it has no referrals; for referrals within a tier, no course. */
    record Arrow(List<Point2D> course, List<Referral> referrals) {}

    record Label(Rectangle2D bounds, String text, List<RecordRef> referrals) {}

    private record Pair(String from, String to) {}

    private final List<Box> boxes = new ArrayList<>();
    private final Map<String, Rectangle2D> byTier = new HashMap<>();
    private final List<Arrow> arrows = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private final double column;
    private final double mostBow;

    ReferralLayout(NetworkScenario scenario, Rectangle2D area) {
        List<List<Tier>> levels = levels(scenario);
        column = Math.min(MOST_COLUMN, area.getWidth() / (levels.size() + BOX_SHARE + 0.02));
        mostBow = Math.min(MOST_BOW, area.getHeight() / 2 - LABEL_HEIGHT);
        Rectangle2D home = placeBoxes(levels, area);
        scenario.entry().tiers().stream()
                .map(byTier::get)
                .filter(Objects::nonNull)
                .forEach(box -> arrows.add(new Arrow(course(home, box, false), List.of())));
        placeReferrals(scenario.referrals());
    }

    /** What keeps the boxes apart, and leaves room for the arrows that pass over a level. */
    static double leastHeight(NetworkScenario scenario) {
        int rows = levels(scenario).stream().mapToInt(List::size).max().orElse(1);
        ReferralLayout trial =
                new ReferralLayout(scenario, new Rectangle2D.Double(0, 0, 100 * MOST_COLUMN, rows * LEAST_ROW));
        return Math.max(rows * LEAST_ROW + LABEL_HEIGHT, trial.passesOverLevels() ? HEIGHT_FOR_BOWS : 0);
    }

    private boolean passesOverLevels() {
        return arrows.stream()
                .map(Arrow::course)
                .anyMatch(course -> !course.isEmpty()
                        && Math.abs(course.get(0).getX()
                                        - course.get(course.size() - 1).getX())
                                > column);
    }

    private static List<List<Tier>> levels(NetworkScenario scenario) {
        return List.copyOf(scenario.tiers().stream()
                .collect(Collectors.groupingBy(Tier::level, TreeMap::new, Collectors.toList()))
                .values());
    }

    List<Box> boxes() {
        return boxes;
    }

    List<Arrow> arrows() {
        return arrows;
    }

    List<Label> labels() {
        return labels;
    }

    /** Gives the box of the patients at home. */
    private Rectangle2D placeBoxes(List<List<Tier>> levels, Rectangle2D area) {
        double width = Math.min(MOST_BOX_WIDTH, column * BOX_SHARE);
        double left = area.getCenterX() - (levels.size() * column + width) / 2;
        Rectangle2D home = new Rectangle2D.Double(left, area.getCenterY() - BOX_HEIGHT / 2, width, BOX_HEIGHT);
        boxes.add(new Box(home, null));
        for (int level = 0; level < levels.size(); level++) {
            List<Tier> tiers = levels.get(level);
            double spacing = Math.min(MOST_ROW, area.getHeight() / tiers.size());
            for (int row = 0; row < tiers.size(); row++) {
                double top = home.getY() + (row - (tiers.size() - 1) / 2.0) * spacing;
                Rectangle2D box = new Rectangle2D.Double(left + (level + 1) * column, top, width, BOX_HEIGHT);
                byTier.put(tiers.get(row).id(), box);
                boxes.add(new Box(box, tiers.get(row)));
            }
        }
        return home;
    }

    private void placeReferrals(List<Referral> referrals) {
        Map<Pair, List<Referral>> pairs = referrals.stream()
                .collect(Collectors.groupingBy(
                        referral -> new Pair(referral.tier(), referral.toTier()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        pairs.forEach((pair, between) -> {
            Rectangle2D from = byTier.get(pair.from());
            Rectangle2D to = byTier.get(pair.to());
            if (from == null || to == null) {
                return;
            }
            List<Point2D> course = course(from, to, pairs.containsKey(new Pair(pair.to(), pair.from())));
            if (course.isEmpty()) {
                labels.add(label(new Point2D.Double(from.getCenterX(), from.getMaxY() + 3), "within: ", between));
            } else {
                arrows.add(new Arrow(course, between));
            }
        });
        arrows.stream()
                .filter(arrow -> !arrow.referrals().isEmpty())
                .forEach(arrow -> labels.add(clearestLabel(arrow)));
    }

    /** It bows to its left, enough to clear the arrow that comes back; past other levels, it takes a way round their boxes. */
    private List<Point2D> course(Rectangle2D from, Rectangle2D to, boolean bothWays) {
        long skipped = Math.round(Math.abs(to.getX() - from.getX()) / column) - 1;
        if (skipped <= 0) {
            return bowed(from, to, bothWays ? TWO_WAY_BOW : 0);
        }
        double usual = mostBow * Math.min(1, 0.5 + 0.25 * skipped);
        return DoubleStream.of(usual, mostBow, 0, -usual, -mostBow)
                .mapToObj(bow -> bowed(from, to, bow))
                .min(Comparator.comparingLong(this::boxesCrossed))
                .orElseThrow();
    }

    long boxesCrossed(List<Point2D> course) {
        return boxes.stream()
                .filter(box -> course.stream().anyMatch(box.bounds()::contains))
                .count();
    }

    private static List<Point2D> bowed(Rectangle2D from, Rectangle2D to, double bow) {
        double across = to.getCenterX() - from.getCenterX();
        double down = to.getCenterY() - from.getCenterY();
        double length = Math.max(1, Math.hypot(across, down));
        List<Point2D> points = new ArrayList<>();
        for (int step = 0; step <= STEPS; step++) {
            double along = (double) step / STEPS;
            double aside = 4 * bow * along * (1 - along) / length;
            Point2D point = new Point2D.Double(
                    from.getCenterX() + along * across + aside * down,
                    from.getCenterY() + along * down - aside * across);
            if (!from.contains(point) && !to.contains(point)) {
                points.add(point);
            }
        }
        return points;
    }

    private Label clearestLabel(Arrow arrow) {
        return Arrays.stream(LABEL_PLACES)
                .mapToObj(along ->
                        label(arrow.course().get((int) (along * arrow.course().size())), "", arrow.referrals()))
                .min(Comparator.<Label>comparingLong(label -> cardsUnder(label.bounds()))
                        .thenComparingLong(label -> arrowsUnder(label.bounds())))
                .orElseThrow();
    }

    private long cardsUnder(Rectangle2D bounds) {
        Rectangle2D spaced = new Rectangle2D.Double(
                bounds.getX() - 2, bounds.getY() - 2, bounds.getWidth() + 4, bounds.getHeight() + 4);
        return Stream.concat(boxes.stream().map(Box::bounds), labels.stream().map(Label::bounds))
                .filter(spaced::intersects)
                .count();
    }

    private long arrowsUnder(Rectangle2D bounds) {
        return arrows.stream()
                .filter(arrow -> arrow.course().stream().anyMatch(bounds::contains))
                .count();
    }

    private static Label label(Point2D centre, String prefix, List<Referral> referrals) {
        DoubleSummaryStatistics rates = referrals.stream()
                .flatMap(referral ->
                        Stream.concat(Stream.of(referral.rate()), referral.rateByOrigin().values().stream()))
                .mapToDouble(Fuzzy::likely)
                .summaryStatistics();
        String least = percent(rates.getMin());
        String most = percent(rates.getMax());
        String text = prefix + (least.equals(most) ? "" : least + "–") + most + "%";
        double width = Lettering.width(text, Lettering.SMALL) + 8;
        return new Label(
                new Rectangle2D.Double(
                        centre.getX() - width / 2, centre.getY() - LABEL_HEIGHT / 2, width, LABEL_HEIGHT),
                text,
                referrals.stream().map(Referral::ref).toList());
    }

    /** To two digits. */
    private static String percent(double share) {
        return Numbers.format(
                BigDecimal.valueOf(100 * share).round(new MathContext(2)).doubleValue());
    }
}
