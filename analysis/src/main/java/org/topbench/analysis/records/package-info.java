/** The files of an experiment folder. Start at Manifest and RunRecord. */
package org.topbench.analysis.records;
