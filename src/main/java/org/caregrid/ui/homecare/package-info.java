/** The home-care workspace: a Gantt chart to edit by hand, the map, replanning and the analyses. */
@NullMarked
package org.caregrid.ui.homecare;

import org.jspecify.annotations.NullMarked;
