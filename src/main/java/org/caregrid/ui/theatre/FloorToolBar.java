package org.caregrid.ui.theatre;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import org.caregrid.theatre.TheatreScenario;
import org.caregrid.theatre.Traveller;
import org.caregrid.theatre.report.Arrangement;
import org.caregrid.theatre.report.Layer;
import org.caregrid.ui.theatre.edit.Camera;
import org.caregrid.ui.theatre.edit.DrawTool;
import org.caregrid.ui.theatre.edit.FloorEditor;
import org.caregrid.ui.theatre.edit.PointTool;
import org.caregrid.ui.theatre.edit.SelectionActions;
import org.caregrid.ui.theatre.edit.Switches;
import org.caregrid.ui.theatre.edit.Tool;
import org.caregrid.ui.widgets.DrawingPane;
import org.caregrid.ui.widgets.Menus;
import org.kordamp.ikonli.feather.Feather;

/** The drawing tools, and the menus for floors and layers. */
final class FloorToolBar {
    private final FloorEditor editor;
    private final Runnable focusFloor;
    private final DrawingPane pane;
    private final MenuButton floors = menu("Floors", "floor-menu");
    private final MenuButton layers = menu("Layers", "floor-layers");
    private List<Object> listed = List.of();

    FloorToolBar(FloorEditor editor, DrawingPane pane, Tool room, Runnable focusFloor) {
        this.editor = editor;
        this.pane = pane;
        this.focusFloor = focusFloor;
        add(
                Feather.MOUSE_POINTER,
                "Select",
                "Select, move and resize. Drag over bare floor to select many; hold Alt to move without snapping.",
                editor.selectTool());
        add(Feather.LAYOUT, "Section", "Draw a section of the building", DrawTool.section());
        add(Feather.COLUMNS, "Corridor", "Draw a corridor", DrawTool.corridor());
        add(Feather.PLUS_SQUARE, "Room", "Place a room from the palette, or draw one", room);
        add(Feather.X_SQUARE, "Blocked", "Draw a column, shaft or other blocked area", DrawTool.blocked());
        add(Feather.LOG_IN, "Entrance", "Place an entrance", PointTool.ENTRANCE);
        add(Feather.CHEVRONS_UP, "Lift", "Place the lift that joins the floors", PointTool.LIFT);
        pane.addMenu(floors);
        pane.addMenu(layers);
        editor.revision().addListener((source, old, value) -> refresh());
        refresh();
    }

    private static MenuButton menu(String title, String id) {
        MenuButton button = new MenuButton(title);
        button.setId(id);

        return button;
    }

    private void add(Feather icon, String name, String tip, Tool tool) {
        ToggleButton button = pane.addTool(icon, name, tip);
        button.setId("tool-" + name.toLowerCase(Locale.ROOT));
        button.setUserData(tool);
        button.selectedProperty().addListener((source, old, selected) -> {
            if (selected) {
                editor.tool().set(tool);
            }
        });
        button.setOnAction(event -> focusFloor.run());
    }

    private void refresh() {
        ToggleGroup tools = pane.tools();
        tools.getToggles().stream()
                .filter(button -> button.getUserData().equals(editor.tool().get()))
                .forEach(tools::selectToggle);
        TheatreScenario scenario = editor.settled().scenario();
        Camera camera = editor.camera();
        List<Object> wanted = List.of(
                scenario.floors(),
                scenario.travellers(),
                camera.onlyFloor(),
                camera.view().arrangement().turned());
        if (!wanted.equals(listed)) {
            listed = wanted;
            listFloors(scenario.floors());
            listLayers(scenario.travellers());
        }
    }

    private void listFloors(List<Integer> levels) {
        Camera camera = editor.camera();
        floors.setText(
                camera.onlyFloor().isPresent()
                        ? Arrangement.floorName(camera.onlyFloor().getAsInt())
                        : "Floors");
        List<MenuItem> items = new ArrayList<>();
        if (levels.size() > 1) {
            ToggleGroup group = new ToggleGroup();
            items.add(floorChoice("All floors", OptionalInt.empty(), group));
            levels.forEach(floor -> items.add(floorChoice(Arrangement.floorName(floor), OptionalInt.of(floor), group)));
            items.add(new SeparatorMenuItem());
        }
        items.add(Menus.check(
                "Turn the view a quarter", camera.view().arrangement().turned(), camera::turn));
        items.add(Menus.item("Add a floor above", new SelectionActions(editor)::addFloor));
        floors.getItems().setAll(items);
    }

    private MenuItem floorChoice(String name, OptionalInt floor, ToggleGroup group) {
        RadioMenuItem item = new RadioMenuItem(name);
        item.setToggleGroup(group);
        item.setSelected(floor.equals(editor.camera().onlyFloor()));
        item.setOnAction(event -> editor.camera().showFloor(floor));
        return item;
    }

    private void listLayers(List<Traveller> travellers) {
        Switches switches = editor.switches();
        List<MenuItem> items = new ArrayList<>();
        switches.layers.forEach((layer, shown) -> {
            items.add(check(layer.title(), shown));
            if (layer == Layer.FLOWS) {
                travellers.forEach(traveller -> items.add(travellerSwitch(traveller, switches.hiddenTravellers)));
            }
        });
        items.addAll(List.of(
                check("Legend", switches.legend),
                new SeparatorMenuItem(),
                check("Snap to the grid", switches.snapToGrid),
                check("Snap to walls", switches.snapToWalls)));
        layers.getItems().setAll(items);
    }

    private static MenuItem travellerSwitch(Traveller traveller, Set<String> hidden) {
        return Menus.check("    " + traveller.name(), !hidden.contains(traveller.id()), shown -> {
            if (shown) {
                hidden.remove(traveller.id());
            } else {
                hidden.add(traveller.id());
            }
        });
    }

    private static MenuItem check(String text, BooleanProperty state) {
        return Menus.check(text, state.get(), state::set);
    }
}
