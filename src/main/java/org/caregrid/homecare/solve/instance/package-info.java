/** A day as numbered arrays, which every method reads and none changes. */
@NullMarked
package org.caregrid.homecare.solve.instance;

import org.jspecify.annotations.NullMarked;
