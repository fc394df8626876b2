/** What costs a static plan most? Start at DynamicsSection. */
package org.topbench.analysis.report.dynamics;
