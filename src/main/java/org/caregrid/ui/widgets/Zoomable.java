package org.caregrid.ui.widgets;

/** A drawing that can be moved and magnified. Points and distances are in its own pixels. */
public interface Zoomable {
    /** Keeps what lies under the point in place. */
    void zoom(double factor, double x, double y);

    void pan(double right, double down);

    /** Shows all of it. */
    void fit();

    /** Called after the last {@link #pan} of a drag or a key, for a drawing that cuts corners while it moves. */
    default void settle() {}

    /** For a button or a key, which has no pointer to zoom about. */
    default void zoomFromKey(double factor, double middleX, double middleY) {
        zoom(factor, middleX, middleY);
    }

    /** Whether it has rows, which the wheel scrolls. It then zooms only with the shortcut key down. */
    default boolean scrolls() {
        return false;
    }
}
