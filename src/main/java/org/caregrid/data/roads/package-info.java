/** Travel times, routes and street lines from an OpenStreetMap extract, worked out offline by GraphHopper. */
@NullMarked
package org.caregrid.data.roads;

import org.jspecify.annotations.NullMarked;
