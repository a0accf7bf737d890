/** Writes results in the formats of other programs. Each file is written whole or not at all, and text stays text. */
@NullMarked
package org.caregrid.data.export;

import org.jspecify.annotations.NullMarked;
