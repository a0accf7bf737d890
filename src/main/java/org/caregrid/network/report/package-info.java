/** How network plans are drawn, tabulated, printed and exported. */
@NullMarked
package org.caregrid.network.report;

import org.jspecify.annotations.NullMarked;
