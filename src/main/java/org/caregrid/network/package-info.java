/** Facility networks: which sites to open, whom they serve and where they refer. Records, validation and the evaluator. */
@NullMarked
package org.caregrid.network;

import org.jspecify.annotations.NullMarked;
