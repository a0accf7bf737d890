/** Plans a home-care day by the method asked for, and makes changes to a plan in hand. */
@NullMarked
package org.caregrid.homecare.solve;

import org.jspecify.annotations.NullMarked;
