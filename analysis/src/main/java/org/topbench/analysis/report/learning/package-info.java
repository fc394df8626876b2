/** What does learning gain? Start at LearningSection. */
package org.topbench.analysis.report.learning;
