package org.caregrid.report.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.caregrid.geo.Position;
import org.caregrid.plan.Numbers;
import org.junit.jupiter.api.Test;

class ViewportTest {
    private static final Position EXETER = Position.latLon(50.7184, -3.5339);
    private static final Position BRISTOL = Position.latLon(51.4545, -2.5879);
    private static final Rectangle2D FRAME = new Rectangle2D.Double(20, 20, 400, 260);

    private final Viewport view = Viewport.fit(true, List.of(EXETER, BRISTOL), 600, 300, FRAME);

    @Test
    void fitsThePositionsToTheFrameWithNorthUp() {
        assertThat(view.toScreen(BRISTOL).getY()).isCloseTo(20, within(1e-6));
        assertThat(view.toScreen(EXETER).getY()).isCloseTo(280, within(1e-6));
        assertThat(view.toScreen(EXETER).getX() + view.toScreen(BRISTOL).getX()).isCloseTo(440, within(1e-6));
    }

    @Test
    void theScaleAgreesWithTheGreatCircle() {
        double pixels = view.toScreen(EXETER).distance(view.toScreen(BRISTOL));
        assertThat(pixels * view.lengthOfPixel()).isCloseTo(EXETER.kilometresTo(BRISTOL), within(0.3));
    }

    @Test
    void zoomingKeepsWhatIsUnderThePointer() {
        Point2D pointer = view.toScreen(EXETER);
        Viewport closer = view.zoomed(1e12, pointer.getX(), pointer.getY());
        assertThat(closer.zoom()).isCloseTo(19, within(1e-9));
        assertThat(closer.toScreen(EXETER).distance(pointer)).isLessThan(1e-3);
    }

    @Test
    void aClickGivesAShortNumberWithinItsPixel() {
        Position clicked = view.toRoundPosition(123, 45);
        assertThat(view.toScreen(clicked).distance(123, 45)).isLessThan(0.71);
        assertThat(Numbers.exact(clicked.lat())).hasSizeLessThanOrEqualTo(6);
    }

    @Test
    void oneGridPointGetsAViewTenUnitsHigh() {
        Viewport grid = Viewport.fit(false, List.of(Position.grid(3, 4)), 600, 300, FRAME);
        assertThat(grid.toRoundPosition(220, 20)).isEqualTo(Position.grid(3, 9));
    }
}
