/**
 * JMH's forks, of this build or of another, alive together and taking turns. Start at {@link
 * org.topbench.bench.forks.Turns}.
 */
package org.topbench.bench.forks;
