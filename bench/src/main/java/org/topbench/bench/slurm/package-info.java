/** Submits an experiment's shards as a Slurm job array. Start at Submission. */
package org.topbench.bench.slurm;
