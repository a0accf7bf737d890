package org.caregrid.ui.widgets;

import java.util.Objects;

/** Finds the stylesheets that lie beside the views. */
public final class Stylesheets {
    private Stylesheets() {}

    public static String beside(Class<?> view, String name) {
        return Objects.requireNonNull(view.getResource(name), name).toExternalForm();
    }
}
