/** The paper's NSGA-III, particle swarm and grey wolves, to compare with. */
@NullMarked
package org.caregrid.homecare.solve.population;

import org.jspecify.annotations.NullMarked;
