/** Home-care days and schedules as JSON. */
@NullMarked
package org.caregrid.homecare.files;

import org.jspecify.annotations.NullMarked;
