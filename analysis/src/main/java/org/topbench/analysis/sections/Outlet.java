package org.topbench.analysis.sections;

import org.topbench.analysis.page.Chapter;

/**
 * Where a cohort's results go.
 *
 * @param headline whether its verdicts are among the page's findings, or stay in the chapter
 * @param suffix what tells its files from another cohort's
 * @param setting words such as "Under time-decay rewards: " that begin each of its findings
 */
record Outlet(Chapter chapter, boolean headline, String suffix, String setting) {
  void say(String verdict) {
    if (headline) {
      chapter.finding(setting + verdict);
    } else {
      chapter.text(verdict);
    }
  }

  /** Returns a closed part of this outlet, whose verdicts stay in it. */
  Outlet details(String summary) {
    return new Outlet(chapter.details(summary), false, suffix, setting);
  }

  String name(String base) {
    return base + suffix;
  }
}
