/** Operating-theatre layouts: the scenario, the plan, their geometry and the evaluator. Lengths are metres; y points up. */
@NullMarked
package org.caregrid.theatre;

import org.jspecify.annotations.NullMarked;
