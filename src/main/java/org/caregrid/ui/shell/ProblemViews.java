package org.caregrid.ui.shell;

import org.caregrid.ui.homecare.HomeCareView;
import org.caregrid.ui.network.NetworkView;
import org.caregrid.ui.theatre.TheatreView;
import org.caregrid.ui.workspace.ProblemView;
import org.caregrid.ui.workspace.Workspace;

/** The view that goes in the middle of each problem's workspace. */
final class ProblemViews {
    private ProblemViews() {}

    static ProblemView of(Workspace<?, ?> workspace) {
        return switch (workspace.problem().kind()) {
            case "network" -> new NetworkView(typed(workspace));

            case "theatre" -> new TheatreView(typed(workspace));

            default -> new HomeCareView(typed(workspace));
        };
    }

    @SuppressWarnings("unchecked") // The kind tells the types.
    private static <S, P> Workspace<S, P> typed(Workspace<?, ?> workspace) {
        return (Workspace<S, P>) workspace;
    }
}
