/** The network workspace: its map and tools, changes by hand, the referral diagram and sensitivity analysis. */
@NullMarked
package org.caregrid.ui.network;

import org.jspecify.annotations.NullMarked;
