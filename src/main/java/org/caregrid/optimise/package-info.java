/** What every solver stands on: its budget, the Pareto archive, progress and stopping. */
@NullMarked
package org.caregrid.optimise;

import org.jspecify.annotations.NullMarked;
