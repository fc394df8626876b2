/** Runs another solver as a command and reads its answer. Start at ExternalSolver. */
package org.topbench.bench.external;
