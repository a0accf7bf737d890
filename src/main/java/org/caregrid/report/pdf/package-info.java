/** Lays a report's blocks out as a PDF. */
@NullMarked
package org.caregrid.report.pdf;

import org.jspecify.annotations.NullMarked;
