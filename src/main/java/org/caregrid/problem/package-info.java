/** Joins each problem's model, format, solver and reporter, for the window and the commands. */
@NullMarked
package org.caregrid.problem;

import org.jspecify.annotations.NullMarked;
