package org.caregrid.ui.shell;

import java.util.Set;
import javafx.scene.Node;
import org.caregrid.report.Palette;
import org.caregrid.ui.homecare.HomeCareView;
import org.caregrid.ui.theatre.TheatreView;
import org.caregrid.ui.widgets.PaintedCanvas;
import org.caregrid.ui.workspace.ProblemView;
import org.caregrid.ui.workspace.Workspace;

/** The view that goes in the middle of each problem's workspace. */
final class ProblemViews {
    private ProblemViews() {}

    static ProblemView of(Workspace<?, ?> workspace) {
        return switch (workspace.problem().kind()) {
            case "network" -> picture(workspace);

            case "theatre" -> new TheatreView(typed(workspace));

            default -> new HomeCareView(typed(workspace));
        };
    }

    @SuppressWarnings({"unchecked", "UnusedMethod"}) // The kind tells the types.
    private static <S, P> Workspace<S, P> typed(Workspace<?, ?> workspace) {
        return (Workspace<S, P>) workspace;
    }

    private static ProblemView picture(Workspace<?, ?> workspace) {
        PaintedCanvas canvas = new PaintedCanvas((graphics, area) -> workspace
                .plans()
                .shown()
                .get()
                .ifPresent(shown -> shown.picture(Palette.LIGHT, Set.of()).paint(graphics, area)));
        workspace.plans().shown().addListener((source, old, shown) -> canvas.repaint());
        return new ProblemView() {
            @Override
            public Node canvas() {
                return canvas;
            }

            @Override
            public void zoomToFit() {
                canvas.repaint();
            }
        };
    }
}
