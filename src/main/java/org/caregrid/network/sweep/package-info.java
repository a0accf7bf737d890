/** Sensitivity analysis of a network: the same scenario solved again and again with one thing changed. */
@NullMarked
package org.caregrid.network.sweep;

import org.jspecify.annotations.NullMarked;
