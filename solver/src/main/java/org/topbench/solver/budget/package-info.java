/** When a run stops, and how it reports progress. Exported. Start at Budget. */
package org.topbench.solver.budget;
