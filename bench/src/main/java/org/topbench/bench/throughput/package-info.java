/** The JMH benchmarks. Start at Suite, which lists them, and Throughput, which runs them. */
package org.topbench.bench.throughput;
