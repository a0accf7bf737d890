package org.caregrid.theatre.report;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Palette;
import org.caregrid.theatre.Box;
import org.caregrid.theatre.Flow;
import org.caregrid.theatre.Spot;
import org.caregrid.theatre.Traveller;

/**
 * Draws trips along the routes that are costed. Each kind of traveller has a lane, and trips that share a stretch add
 * up, so a line's width is the traffic at that point.
 */
final class FlowLines {
    private static final int[] SERIES = {0, 3, 2, 1, 4, 6, 7};

    /** All the lanes together fit a usual corridor. */
    private static final double BAND_METRES = 2.1;

    /** Widths in pixels or points. */
    private static final double THINNEST = 0.7;

    private static final double THINNEST_MARKED = 1.5;
    private static final double NARROWEST_BAND = 6;
    private static final double WIDEST_LANE = 12;

    /** How strong the other lines are while some are marked. */
    private static final double FADED = 0.25;

    /** What is left of no trips after adding and taking off fractions. */
    private static final double NO_TRIPS = 1e-9;

    /** A straight line of one traveller on one floor, along y or along x, at a fixed other coordinate. */
    private record Track(int traveller, int floor, boolean alongY, double at) {}

    private record Stretch(Track track, double from, double to, double trips) {}

    private final Scene scene;
    private final Viewport view;
    private final List<String> travellers;
    private final List<Stretch> all;
    private final double busiest;
    private final double lane;

    FlowLines(Scene scene, Viewport view) {
        this.scene = scene;
        this.view = view;
        this.travellers =
                scene.scenario().travellers().stream().map(Traveller::id).toList();
        this.all = stretches(scene.scenario().flows());
        this.busiest = all.stream().mapToDouble(Stretch::trips).max().orElse(0);
        this.lane = Math.min(
                WIDEST_LANE, Math.max(NARROWEST_BAND, BAND_METRES * view.scale()) / Math.max(2, travellers.size()));
    }

    static Color colour(Palette palette, int traveller) {
        return palette.series(SERIES[traveller % SERIES.length]);
    }

    /** The trips that the widest line stands for; zero if there is no line. */
    double busiest() {
        return busiest;
    }

    double widest() {
        return 0.9 * lane;
    }

    void paint(Pen pen) {
        List<Flow> flows = scene.scenario().flows();
        List<Flow> marked = scene.marked().isEmpty()
                ? List.of()
                : IntStream.range(0, flows.size())
                        .filter(this::marked)
                        .mapToObj(flows::get)
                        .toList();
        paint(pen, all, marked.isEmpty() ? 1 : FADED, THINNEST);
        paint(pen, stretches(marked), 1, THINNEST_MARKED);
    }

    private boolean marked(int index) {
        Flow flow = scene.scenario().flows().get(index);
        return scene.marks(flow.from())
                || scene.marks(flow.to())
                || scene.marked().contains(RecordRef.row(Flow.TABLE, index))
                || scene.marked().contains(new RecordRef(Traveller.TABLE, flow.traveller()));
    }

    private void paint(Pen pen, List<Stretch> stretches, double strength, double thinnest) {
        for (Stretch stretch : stretches) {
            Track track = stretch.track();
            if (view.shows(track.floor())) {
                pen.draw(
                        new Line2D.Double(point(track, stretch.from()), point(track, stretch.to())),
                        pen.tint(colour(pen.palette(), track.traveller()), strength),
                        Math.max(thinnest, widest() * stretch.trips() / busiest));
            }
        }
    }

    /** The lanes that branch off a corridor lie closer together, to pass through a door. */
    private Point2D point(Track track, double along) {
        double shift = (track.traveller() - (travellers.size() - 1) / 2.0) * lane / view.scale();
        double x = track.alongY() ? track.at() : along;
        double y = track.alongY() ? along : track.at();
        if (!scene.scenario().viaCorridor()) {
            return view.point(new Spot(x + shift, y + shift, track.floor()));
        }
        boolean onSpine = scene.layout().corridors(track.floor()).stream()
                .anyMatch(corridor -> Math.abs(corridor.place().x() - x) < 0.01);
        Box building = view.arrangement().extent();
        boolean atOuterWall = y <= building.bottom() || y >= building.top();
        return view.point(new Spot(onSpine ? x + shift : x, atOuterWall ? y : y + shift / 2, track.floor()));
    }

    private List<Stretch> stretches(List<Flow> flows) {
        Map<Track, SortedMap<Double, Double>> changes = new LinkedHashMap<>();
        for (Flow flow : flows) {
            int traveller = travellers.indexOf(flow.traveller());
            if (traveller >= 0 && !scene.hiddenTravellers().contains(flow.traveller())) {
                List<Spot> route = scene.layout().route(flow.from(), flow.to());
                for (int corner = 1; corner < route.size(); corner++) {
                    addLeg(changes, traveller, route.get(corner - 1), route.get(corner), flow.trips());
                }
            }
        }
        List<Stretch> stretches = new ArrayList<>();
        changes.forEach((track, steps) -> {
            double trips = 0;
            double from = 0;
            for (Map.Entry<Double, Double> step : steps.entrySet()) {
                if (trips > NO_TRIPS) {
                    stretches.add(new Stretch(track, from, step.getKey(), trips));
                }
                trips += step.getValue();
                from = step.getKey();
            }
        });
        return stretches;
    }

    /** Notes where on its track the traffic rises by these trips, and where it falls again. */
    private static void addLeg(
            Map<Track, SortedMap<Double, Double>> changes, int traveller, Spot start, Spot end, double trips) {
        if (start.floor() == end.floor()) {
            Box leg = Box.between(start.x(), start.y(), end.x(), end.y());
            boolean alongY = leg.width() > leg.length();
            Track track =
                    new Track(traveller, start.floor(), alongY, Numbers.rounded(alongY ? leg.left() : leg.bottom(), 3));
            SortedMap<Double, Double> steps = changes.computeIfAbsent(track, fresh -> new TreeMap<>());
            steps.merge(alongY ? leg.bottom() : leg.left(), trips, Double::sum);
            steps.merge(alongY ? leg.top() : leg.right(), -trips, Double::sum);
        }
    }
}
