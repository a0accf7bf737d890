/** The JSON format of the public home healthcare routing and scheduling benchmark (iolab-uniud/hhcrsp). */
@NullMarked
package org.caregrid.homecare.hhcrsp;

import org.jspecify.annotations.NullMarked;
