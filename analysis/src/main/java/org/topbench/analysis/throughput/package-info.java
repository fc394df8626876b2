/**
 * The report's chapters on JMH's results: how fast, why one instance is slower, whether one side is
 * faster, what changed over several runs, and where the time goes. Start at {@link
 * org.topbench.analysis.throughput.ThroughputReport}.
 */
package org.topbench.analysis.throughput;
