/** Finds home-care schedules: the default ruin-and-recreate engine, the paper's methods, and changes to a plan in hand. */
@NullMarked
package org.caregrid.homecare.solve;

import org.jspecify.annotations.NullMarked;
