/** Floor plans for screen and paper, result tables, and drawings for the architect. */
@NullMarked
package org.caregrid.theatre.report;

import org.jspecify.annotations.NullMarked;
