/** The dialogs that bring planners' own files and real roads into a scenario. */
@NullMarked
package org.caregrid.ui.data;

import org.jspecify.annotations.NullMarked;
