/** Maps for screen and paper alike: a scene of markers and lines, its projection, and the base beneath it. */
@NullMarked
package org.caregrid.report.map;

import org.jspecify.annotations.NullMarked;
