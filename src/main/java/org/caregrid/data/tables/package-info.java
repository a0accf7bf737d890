/** Reads tables as people save them: delimited text, workbooks, pasted cells, GeoJSON and shapefiles. */
@NullMarked
package org.caregrid.data.tables;

import org.jspecify.annotations.NullMarked;
