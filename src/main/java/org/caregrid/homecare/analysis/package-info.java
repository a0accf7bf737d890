/** What a front says about the price of patient convenience, and about days that run late. */
@NullMarked
package org.caregrid.homecare.analysis;

import org.jspecify.annotations.NullMarked;
