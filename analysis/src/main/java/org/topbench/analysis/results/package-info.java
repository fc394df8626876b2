/** Stored runs: Results selects them, a Cohort groups like with like, and a Ranking compares. */
package org.topbench.analysis.results;
