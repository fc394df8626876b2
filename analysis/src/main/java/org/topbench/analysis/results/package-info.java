/** Stored runs, grouped so that only like is compared with like. Start at Results. */
package org.topbench.analysis.results;
