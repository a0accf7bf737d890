/** The state of an open scenario, with no view of its own, and what a problem's view may ask of the window. */
@NullMarked
package org.caregrid.ui.workspace;

import org.jspecify.annotations.NullMarked;
