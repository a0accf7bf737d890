/** Positions and the travel between them. */
@NullMarked
package org.caregrid.geo;

import org.jspecify.annotations.NullMarked;
