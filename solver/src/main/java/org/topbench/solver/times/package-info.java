/**
 * Black boxes of travel and service times. Start at {@link org.topbench.solver.times.TimeModel}.
 */
package org.topbench.solver.times;
