/** The mixed-integer model of a layout, and what it proves. */
@NullMarked
package org.caregrid.theatre.solve.exact;

import org.jspecify.annotations.NullMarked;
