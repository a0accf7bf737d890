/** What the three problems share: objectives, findings, evaluated plans and their ranking. */
@NullMarked
package org.caregrid.plan;

import org.jspecify.annotations.NullMarked;
