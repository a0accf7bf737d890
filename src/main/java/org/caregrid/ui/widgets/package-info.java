/** Small controls that several parts of the window use. */
@NullMarked
package org.caregrid.ui.widgets;

import org.jspecify.annotations.NullMarked;
