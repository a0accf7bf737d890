/** Solves facility networks: annealing over single assignments, a search over sites with the flows left to an LP, a genetic algorithm, and changes by hand. */
@NullMarked
package org.caregrid.network.solve;

import org.jspecify.annotations.NullMarked;
