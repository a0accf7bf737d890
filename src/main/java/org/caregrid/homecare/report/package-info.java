/** A schedule as a Gantt chart, a route map, tables, day sheets and calendar files. */
@NullMarked
package org.caregrid.homecare.report;

import org.jspecify.annotations.NullMarked;
