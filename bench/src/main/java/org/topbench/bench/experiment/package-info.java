/**
 * Plans runs, makes them and records them, so that an experiment can resume. Start at Experiment
 * and Runner.
 */
package org.topbench.bench.experiment;
