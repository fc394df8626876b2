/**
 * Tunes parameters by grid or iterated race, and tests the winner on held-out instances. Start at
 * Tuning.
 */
package org.topbench.bench.tuning;
