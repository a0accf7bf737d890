/** Ruin and recreate with annealing, for one plan or for a front. */
@NullMarked
package org.caregrid.homecare.solve.heuristic;

import org.jspecify.annotations.NullMarked;
