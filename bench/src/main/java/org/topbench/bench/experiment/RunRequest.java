package org.topbench.bench.experiment;

import java.util.Map;
import org.topbench.analysis.records.RunKey;

/**
 * A run that is asked for outside a plan.
 *
 * @param key what to run, with a configuration that sets all of its algorithm's parameters
 * @param details what to store with it
 */
public record RunRequest(RunKey key, Map<String, String> details) {}
