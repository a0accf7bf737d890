/** Tables and property forms for any scenario, built from its schema. */
@NullMarked
package org.caregrid.ui.tables;

import org.jspecify.annotations.NullMarked;
