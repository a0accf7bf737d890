/** Weighing plans against each other: sliders, charts, trade-offs and two plans side by side. */
@NullMarked
package org.caregrid.ui.alternatives;

import org.jspecify.annotations.NullMarked;
