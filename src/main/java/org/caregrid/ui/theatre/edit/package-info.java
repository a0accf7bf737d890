/** What drawing on the floor does to a scenario and its plan. Nothing here needs a window. */
@NullMarked
package org.caregrid.ui.theatre.edit;

import org.jspecify.annotations.NullMarked;
