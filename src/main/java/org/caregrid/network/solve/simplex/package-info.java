/** A small dual simplex that re-solves in a few pivots after bounds change, which general LP libraries cannot do at the rate a local search needs. */
@NullMarked
package org.caregrid.network.solve.simplex;

import org.jspecify.annotations.NullMarked;
