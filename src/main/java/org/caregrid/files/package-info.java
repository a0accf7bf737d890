/** Scenario and result files: reading, editing and writing their JSON. */
@NullMarked
package org.caregrid.files;

import org.jspecify.annotations.NullMarked;
