package org.caregrid.ui.map;

import atlantafx.base.theme.Styles;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.ToolBar;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.caregrid.geo.Position;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.map.MapScene;
import org.caregrid.report.map.Marker;
import org.caregrid.report.map.Spot;
import org.caregrid.ui.widgets.Buttons;
import org.caregrid.ui.widgets.Menus;
import org.caregrid.ui.widgets.Stylesheets;
import org.caregrid.ui.workspace.Desktop;
import org.caregrid.ui.workspace.Latest;
import org.caregrid.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** A map with its tool bar. It follows the workspace's selection; its owner gives it a scene whenever that changes. */
public final class MapPane extends BorderPane {
    private final Workspace<?, ?> workspace;
    private final MapSurface surface;
    private final Latest<MapScene> scenes;
    private final ToggleGroup tools = new ToggleGroup();
    private final HBox toolBox = new HBox(2);
    private final MenuButton layers = new MenuButton("Layers");
    private final BaseMapMenu baseMap;
    private final Set<String> hidden = new HashSet<>();
    private final Label hint = new Label();
    private final TextField goTo;
    private final ContextMenu menu = new ContextMenu();

    /** Held here because the theme and the preferences outlive the map, and so refer to it only weakly. */
    private final ChangeListener<Object> restyle;

    private Function<RecordRef, String> tooltips = RecordRef::id;
    private Function<RecordRef, List<MenuItem>> menuItems = record -> List.of();
    private String emptyHint = "Nothing is on the map yet. Choose a tool above and click the map.";
    private @Nullable MapScene scene;

    @SuppressWarnings("NullAway") // The listeners first run after construction.
    public MapPane(Workspace<?, ?> workspace) {
        this.workspace = workspace;
        Desktop desktop = workspace.desktop();
        surface = new MapSurface(desktop);
        scenes = new Latest<>(desktop, "Drawing the map", this::arrive);
        baseMap = new BaseMapMenu(desktop);
        goTo = PlaceFinder.field(desktop, surface::fit);
        goTo.setVisible(false);
        restyle = (source, old, value) -> surface.setTiles(baseMap.source());
        desktop.palette().addListener(new WeakChangeListener<>(restyle));
        baseMap.choice().addListener(new WeakChangeListener<>(restyle));
        surface.setTiles(baseMap.source());

        tools.selectedToggleProperty().addListener((source, old, chosen) -> showHint());
        addTool(
                        Feather.MOUSE_POINTER,
                        "",
                        "Select and move. Drag the map to pan; Shift-drag selects a box.",
                        new SelectTool(workspace, false))
                .setId("tool-select");
        addTool(Feather.CROP, "", "Select all in a box", new SelectTool(workspace, true))
                .setId("tool-box");
        dropTool();
        MapInput input = new MapInput(workspace, surface, this::tool, this::dropTool);
        input.listen();
        surface.setOnContextMenuRequested(this::showMenu);
        surface.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
        // Once there are plans, a click is meant to inspect them and not to add another place.
        workspace.solving().running().addListener((source, old, running) -> {
            if (running) {
                dropTool();
            }
        });
        workspace.selection().addListener((source, old, selected) -> reveal(selected));

        getStyleClass().add("map-pane");
        getStylesheets().add(Stylesheets.beside(MapPane.class, "map.css"));
        layers.setId("map-layers");
        layers.getStyleClass().add(Styles.FLAT);
        toolBox.setAlignment(Pos.CENTER_LEFT);
        setTop(new ToolBar(toolBox, Buttons.spacer(), layers, baseMap.button()));
        setCenter(withControls(input));
    }

    private Node withControls(MapInput input) {
        HBox zoom = Buttons.zoom(input::zoomIn, input::zoomOut, "Zoom to fit", this::zoomToFit);
        zoom.setId("map-zoom");
        zoom.getStyleClass().add("map-card");
        zoom.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        hint.getStyleClass().add("map-card");
        hint.setWrapText(true);
        hint.setMouseTransparent(true);
        hint.visibleProperty().bind(hint.textProperty().isNotEmpty());
        StackPane.setAlignment(zoom, Pos.BOTTOM_RIGHT);
        StackPane.setMargin(zoom, new Insets(0, 6, 17, 0));
        StackPane.setAlignment(hint, Pos.BOTTOM_CENTER);
        StackPane.setMargin(hint, new Insets(0, 90, 26, 6));
        StackPane.setAlignment(goTo, Pos.TOP_LEFT);
        StackPane.setMargin(goTo, new Insets(6));
        StackPane stack =
                new StackPane(surface, zoom, hint, goTo, new HoverCard(surface, record -> tooltips.apply(record)));
        stack.setMinSize(0, 0);
        return stack;
    }

    /** Builds the scene off the JavaFX thread, then shows it. */
    public void show(Supplier<MapScene> builder) {
        scenes.request(builder);
    }

    /** The text shown when the pointer rests on a marker; it may have several lines. */
    public void setTooltips(Function<RecordRef, String> describe) {
        tooltips = describe;
    }

    /** The context menu of a marker, which is by then among the selected. Delete is added to it. */
    public void setMenu(Function<RecordRef, List<MenuItem>> items) {
        menuItems = items;
    }

    /** What to say while there are no markers. */
    public void setEmptyHint(String text) {
        emptyHint = text;
        showHint();
    }

    public ToggleButton addTool(Ikon icon, String label, String tip, MapTool tool) {
        ToggleButton button = Buttons.tool(icon, label, tip, tools);
        button.setUserData(tool);
        button.setOnAction(event -> surface.requestFocus());
        addControl(button);
        return button;
    }

    /** Puts a control after the tools so far. */
    public void addControl(Node control) {
        toolBox.getChildren().add(control);
    }

    public void zoomToFit() {
        if (scene != null && !scene.markers().isEmpty()) {
            surface.fit(scene.positions());
        } else if (scene != null && scene.geographic()) {
            String home = PlaceFinder.home(workspace.desktop());
            workspace.desktop().background("Finding the place", () -> PlaceFinder.find(home), corners -> {
                if (scene != null && scene.markers().isEmpty() && scene.geographic()) {
                    surface.fit(corners);
                }
            });
        } else {
            surface.fit(List.of());
        }
    }

    private MapTool tool() {
        return (MapTool) Objects.requireNonNullElse(
                        tools.getSelectedToggle(), tools.getToggles().get(0))
                .getUserData();
    }

    private void dropTool() {
        tools.selectToggle(tools.getToggles().get(0));
    }

    private void arrive(MapScene next) {
        MapScene old = scene;
        scene = next;
        surface.setContent(next.without(hidden));
        // Places that come several at a time were imported, and may be anywhere.
        if (old == null
                || (next.markers().size() > old.markers().size() + 1
                        && !surface.view().showsWell(next.positions()))) {
            zoomToFit();
        } else if (!selectedIn(old).equals(selectedIn(next))) {
            reveal(workspace.selection().get());
        }
        if (!next.layers()
                .equals(layers.getItems().stream().map(MenuItem::getText).toList())) {
            layers.getItems()
                    .setAll(next.layers().stream().map(this::layerSwitch).toList());
        }
        baseMap.button().setDisable(!next.geographic());
        goTo.setVisible(next.geographic() && next.markers().isEmpty());
        showHint();
    }

    /** Where the selected places are, which changes when a position is typed. */
    private List<Position> selectedIn(MapScene shown) {
        Set<RecordRef> selected = workspace.selection().get();
        return shown.markers().stream()
                .filter(marker -> selected.contains(marker.subject()))
                .map(Marker::position)
                .toList();
    }

    private MenuItem layerSwitch(String layer) {
        return Menus.check(layer, !hidden.contains(layer), shown -> {
            if (shown) {
                hidden.remove(layer);
            } else {
                hidden.add(layer);
            }
            surface.setContent(Objects.requireNonNull(scene).without(hidden));
        });
    }

    private void showHint() {
        String advice = tool().hint();
        hint.setText(advice.isEmpty() && scene != null && scene.markers().isEmpty() ? emptyHint : advice);
        surface.setCursor(tool().cursor());
    }

    /** Marks the selection, and brings a single record that was chosen elsewhere into view. */
    private void reveal(Set<RecordRef> selected) {
        surface.setMarked(selected);
        if (selected.size() == 1) {
            surface.spots()
                    .find(selected.iterator().next())
                    .filter(spot -> !surface.view().bounds(0).contains(spot.x(), spot.y()))
                    .ifPresent(spot -> surface.moveTo(
                            surface.view().centredOn(spot.marker().position())));
        }
    }

    private void showMenu(ContextMenuEvent event) {
        Optional<RecordRef> target = event.isKeyboardTrigger()
                ? workspace.selection().get().stream().findFirst()
                : surface.spotAt(new Point2D(event.getX(), event.getY())).map(Spot::subject);
        target.ifPresent(record -> {
            if (!workspace.selection().get().contains(record)) {
                workspace.select(List.of(record));
            }
            menu.getItems().setAll(menuItems.apply(record));
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            menu.getItems().add(Menus.item("Delete", workspace::deleteSelection));
            menu.show(surface, event.getScreenX(), event.getScreenY());
        });
    }
}
