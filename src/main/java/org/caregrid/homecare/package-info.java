/** A day of home care: its records, what makes them valid, and what a schedule for them is worth. */
@NullMarked
package org.caregrid.homecare;

import org.jspecify.annotations.NullMarked;
