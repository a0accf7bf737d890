/** Brings tables into a scenario of any kind, guided by its schema. Nothing is dropped, converted or assumed without a remark. */
@NullMarked
package org.caregrid.data.importing;

import org.jspecify.annotations.NullMarked;
