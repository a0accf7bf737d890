/** How good a front is, and the reference directions that spread one out. */
@NullMarked
package org.caregrid.optimise.indicators;

import org.jspecify.annotations.NullMarked;
