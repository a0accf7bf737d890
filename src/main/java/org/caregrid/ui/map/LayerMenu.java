package org.caregrid.ui.map;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import org.caregrid.ui.widgets.Menus;

/** The switches that hide a scene's layers. A layer stays hidden through scenes that lack it. */
final class LayerMenu {
    private final MenuButton button = new MenuButton("Layers");
    private final Set<String> hidden = new HashSet<>();
    private final Runnable changed;
    private List<String> listed = List.of();

    LayerMenu(Runnable changed) {
        this.changed = changed;
        button.setId("map-layers");
        button.setTooltip(new Tooltip("What the map shows"));
    }

    MenuButton button() {
        return button;
    }

    Set<String> hidden() {
        return Set.copyOf(hidden);
    }

    void offer(List<String> layers) {
        if (!layers.equals(listed)) {
            listed = layers;
            button.getItems().setAll(layers.stream().map(this::layerSwitch).toList());
        }
    }

    private MenuItem layerSwitch(String layer) {
        return Menus.check(layer, !hidden.contains(layer), shown -> {
            if (shown) {
                hidden.remove(layer);
            } else {
                hidden.add(layer);
            }
            changed.run();
        });
    }
}
