/** Finds operating-theatre layouts: annealing with an LP for exact coordinates, and a MILP that proves small cases. */
@NullMarked
package org.caregrid.theatre.solve;

import org.jspecify.annotations.NullMarked;
