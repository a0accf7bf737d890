@NullMarked
package org.caregrid;

import org.jspecify.annotations.NullMarked;
