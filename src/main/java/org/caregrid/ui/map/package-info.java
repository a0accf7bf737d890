/** The interactive map that any problem can show a scene on, with its tools and its tiles. */
@NullMarked
package org.caregrid.ui.map;

import org.jspecify.annotations.NullMarked;
