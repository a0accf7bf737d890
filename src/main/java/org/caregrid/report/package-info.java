/** What is drawn and printed: painters for screen and paper alike, and reports made of blocks. */
@NullMarked
package org.caregrid.report;

import org.jspecify.annotations.NullMarked;
