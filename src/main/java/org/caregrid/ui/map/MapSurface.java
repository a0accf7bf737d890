package org.caregrid.ui.map;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.caregrid.geo.Position;
import org.caregrid.geo.Roads;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Painter;
import org.caregrid.report.Palette;
import org.caregrid.report.map.Ground;
import org.caregrid.report.map.MapLayout;
import org.caregrid.report.map.MapPicture;
import org.caregrid.report.map.MapScene;
import org.caregrid.report.map.Spot;
import org.caregrid.report.map.Viewport;
import org.caregrid.ui.widgets.PaintedCanvas;
import org.caregrid.ui.workspace.Desktop;
import org.jspecify.annotations.Nullable;

/** The map itself, from the bottom up: ground, tiles, the scene, and what stays put. It knows nothing of input. */
public final class MapSurface extends StackPane {
    private final Desktop desktop;
    private final Sheet ground;
    private final TileLayer tiles = new TileLayer();
    private final Sheet content;
    private final PaintedCanvas overlay = new PaintedCanvas(this::paintOverlay);
    private TileSource source = TileSource.OFF;
    private MapScene scene = MapScene.empty(false);
    private Set<RecordRef> marked = Set.of();
    private Viewport view = new Viewport(false, 0, 0, 1, 0, 0);

    /** Set by the drawing thread too, which usually gets there before the pointer needs it. */
    private volatile @Nullable MapLayout layout;

    private @Nullable Painter feedback;
    private List<Object> groundDrawnFor = List.of();

    /** What the view stays fitted to, through resizing, until the planner moves it or works on it. */
    private @Nullable List<Position> fitted = List.of();

    MapSurface(Desktop desktop) {
        this.desktop = desktop;
        ground = new Sheet(desktop);
        content = new Sheet(desktop);
        getChildren().addAll(ground, tiles, content, overlay);
        getChildren().forEach(layer -> layer.setMouseTransparent(true));
        setId("map");
        setMinSize(0, 0);
        setPrefSize(620, 330);
        setFocusTraversable(true);
        setAccessibleText("Map. The arrow keys move it, plus and minus zoom.");
        Rectangle clip = new Rectangle();
        setClip(clip);
        layoutBoundsProperty().addListener((property, old, bounds) -> {
            clip.setWidth(bounds.getWidth());
            clip.setHeight(bounds.getHeight());
            view = view.resized(bounds.getWidth(), bounds.getHeight());
            refit();
        });
    }

    public Viewport view() {
        return view;
    }

    /** Where the markers are now. */
    public MapLayout spots() {
        return layOut(scene, view);
    }

    private MapLayout layOut(MapScene shown, Viewport seen) {
        MapLayout known = layout;
        if (known == null || !known.isOf(shown, seen)) {
            known = new MapLayout(shown, seen);
            layout = known;
        }
        return known;
    }

    public Optional<Spot> spotAt(Point2D point) {
        return spots().at(point.getX(), point.getY(), any -> true);
    }

    public Palette palette() {
        return desktop.palette().getValue();
    }

    /** What a tool draws over the map while it is dragged; null for nothing. */
    public void setFeedback(@Nullable Painter painter) {
        feedback = painter;
        overlay.repaint();
    }

    void setContent(MapScene shown) {
        scene = shown;
        if (shown.geographic() != view.geographic()) {
            fit(shown.positions());
        } else if (fitted != null && picture().covers(fitted, view)) {
            refit();
        } else {
            redraw();
        }
    }

    void setMarked(Set<RecordRef> records) {
        marked = records;
        redraw();
    }

    void setTiles(TileSource chosen) {
        source = chosen;
        redraw();
    }

    void fit(List<Position> positions) {
        fitted = positions;
        refit();
    }

    /** Keeps the view as it is from now on. */
    void hold() {
        fitted = null;
    }

    private void refit() {
        if (fitted != null) {
            view = picture().fit(fitted, getWidth(), getHeight());
        }
        redraw();
    }

    void moveTo(Viewport next) {
        hold();
        view = next;
        redraw();
    }

    /** Moves the pictures that are there, and draws new ones only when an edge would show. */
    void shiftTo(Viewport next) {
        hold();
        view = next;
        if (content.covers(next)) {
            follow();
        } else {
            redraw();
        }
    }

    void redraw() {
        if (view.width() < 1 || view.height() < 1) {
            return;
        }
        Viewport now = view;
        MapPicture picture = picture();
        Roads roads = scene.roads();
        List<Object> groundWanted = List.of(now, Optional.ofNullable(roads), picture.palette());
        if (!groundWanted.equals(groundDrawnFor)) {
            groundDrawnFor = groundWanted;
            ground.draw(now, (graphics, bounds) -> Ground.paint(graphics, now, bounds, roads, picture.palette()));
        }
        content.draw(now, (graphics, bounds) -> picture.paintContent(graphics, layOut(picture.scene(), now), bounds));
        follow();
    }

    private void follow() {
        ground.follow(view);
        tiles.show(source, view, palette());
        content.follow(view);
        overlay.repaint();
    }

    private MapPicture picture() {
        return new MapPicture(scene, palette(), marked);
    }

    private void paintOverlay(Graphics2D graphics, Rectangle2D area) {
        if (feedback != null) {
            feedback.paint(graphics, area);
        }
        picture().paintKeys(graphics, view, tiles.credit().orElseGet(() -> Ground.credit(scene)));
    }
}
