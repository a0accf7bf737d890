/** Solves ojAlgo models on either MILP engine within a budget, writes them as MPS, and traces fronts by ε-constraint. */
@NullMarked
package org.caregrid.optimise.milp;

import org.jspecify.annotations.NullMarked;
