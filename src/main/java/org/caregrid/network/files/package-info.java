/** Network scenarios and plans as JSON, and the description of their fields for tables, forms and import. */
@NullMarked
package org.caregrid.network.files;

import org.jspecify.annotations.NullMarked;
