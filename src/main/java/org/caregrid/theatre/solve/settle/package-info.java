/** Gives a rough arrangement exact coordinates, and keeps the best that come of it. */
@NullMarked
package org.caregrid.theatre.solve.settle;

import org.jspecify.annotations.NullMarked;
