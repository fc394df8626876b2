/** The commands and their flags. Start at Topbench. */
package org.topbench.bench.cli;
