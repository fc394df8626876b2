package org.topbench.bench.throughput;

/**
 * The iterations of a search on the solver's own threads, under the name that stored results have.
 */
public class ThreadsBenchmark extends IterationBenchmark {}
