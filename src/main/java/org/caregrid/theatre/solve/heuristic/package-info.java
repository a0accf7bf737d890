/** Anneals layouts of elastic rooms. */
@NullMarked
package org.caregrid.theatre.solve.heuristic;

import org.jspecify.annotations.NullMarked;
