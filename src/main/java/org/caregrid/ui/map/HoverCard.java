package org.caregrid.ui.map;

import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.map.Spot;

/** Tells about the marker under the pointer, at once and within the map. */
final class HoverCard extends Label {
    private static final double OFFSET = 14;

    HoverCard(MapSurface map, Function<RecordRef, String> describe) {
        setId("map-tooltip");
        getStyleClass().add("map-card");
        setManaged(false);
        setMouseTransparent(true);
        setVisible(false);
        map.addEventHandler(MouseEvent.MOUSE_MOVED, event -> {
            Point2D point = new Point2D(event.getX(), event.getY());
            String text = map.spotAt(point).map(Spot::subject).map(describe).orElse("");
            setVisible(!text.isEmpty());
            if (isVisible()) {
                setText(text);
                double width = Math.min(map.getWidth(), Math.ceil(prefWidth(-1)));
                double height = Math.ceil(prefHeight(-1));
                resizeRelocate(
                        beside(point.getX(), width, map.getWidth()),
                        beside(point.getY(), height, map.getHeight()),
                        width,
                        height);
            }
        });
        map.addEventHandler(MouseEvent.MOUSE_EXITED, event -> setVisible(false));
        map.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> setVisible(false));
        map.addEventHandler(ScrollEvent.SCROLL, event -> setVisible(false));
    }

    private static double beside(double pointer, double size, double room) {
        return pointer + OFFSET + size <= room ? pointer + OFFSET : Math.max(0, pointer - OFFSET - size);
    }
}
