package org.topbench.analysis.page;

/** What a reader comes to a report for, in the order in which the answers stand. */
public enum Question {
  HISTORY,
  CHANGE,
  PROFILE,
  TUNING,
  DYNAMICS,
  LEARNING,
  SPEED,
  COMPARISON,
  PARAMETER,
  SECOND_PARAMETER,
  GAPS,
  PAPER,
  WORKLOAD
}
