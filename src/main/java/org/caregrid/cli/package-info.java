/** The commands, which need no display. */
@NullMarked
package org.caregrid.cli;

import org.jspecify.annotations.NullMarked;
