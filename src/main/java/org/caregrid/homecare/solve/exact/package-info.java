/** The mixed-integer model of a day, and what it proves. */
@NullMarked
package org.caregrid.homecare.solve.exact;

import org.jspecify.annotations.NullMarked;
