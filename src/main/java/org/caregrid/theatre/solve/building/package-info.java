/** A scenario as numbered items, and arrangements of them, which every method works on. */
@NullMarked
package org.caregrid.theatre.solve.building;

import org.jspecify.annotations.NullMarked;
