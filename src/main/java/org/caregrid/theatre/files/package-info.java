/** Theatre scenarios and plans as JSON, and the description of their fields. */
@NullMarked
package org.caregrid.theatre.files;

import org.jspecify.annotations.NullMarked;
