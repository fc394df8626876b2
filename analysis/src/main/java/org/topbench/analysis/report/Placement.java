package org.topbench.analysis.report;

import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Question;

/**
 * Where a cohort's results go.
 *
 * @param headline whether its verdicts are among the page's findings, or stay in the chapter
 * @param suffix what tells its files from another cohort's
 * @param setting words such as "Under time-decay rewards: " that begin each of its findings
 */
record Placement(Chapter chapter, boolean headline, String suffix, String setting) {
  void say(String verdict) {
    if (headline) {
      chapter.finding(setting + verdict);
    } else {
      chapter.text(verdict);
    }
  }

  /** Answers a question with the last figure, if this placement's verdicts are headlines. */
  void answer(Question question, String heading, String sentence) {
    if (headline) {
      chapter.answer(question, heading, setting + sentence);
    }
  }

  /** Returns a closed part of this placement, whose verdicts stay in it. */
  Placement details(String summary) {
    return new Placement(chapter.details(summary), false, suffix, setting);
  }

  String name(String base) {
    return base + suffix;
  }
}
