package org.caregrid.ui.shell;

import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.stage.Stage;

/** Under KDE and Openbox a modal dialog takes its owner out of the maximised state (JDK-8332222). This puts it back. */
final class KeptMaximised {
    private final Stage stage;
    private int dialogs;
    private boolean wasMaximised;

    KeptMaximised(Stage stage) {
        this.stage = stage;
    }

    void dialogOpens() {
        if (dialogs++ == 0) {
            wasMaximised = stage.isMaximized();
        }
    }

    void dialogClosed() {
        // Later, as the owner takes no new size until the dialog has let go of it.
        Platform.runLater(() -> {
            if (--dialogs == 0 && wasMaximised && stage.isShowing()) {
                stage.setMaximized(true);
            }
        });
    }

    /** For a dialog that is waited for. */
    <T> T around(Supplier<T> dialog) {
        dialogOpens();
        try {
            return dialog.get();
        } finally {
            dialogClosed();
        }
    }
}
