/** The operating-theatre workspace: the floor editor, the closeness chart and the flow matrix. */
@NullMarked
package org.caregrid.ui.theatre;

import org.jspecify.annotations.NullMarked;
