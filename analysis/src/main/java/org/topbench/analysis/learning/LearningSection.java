package org.topbench.analysis.learning;

import org.topbench.analysis.page.Page;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.sections.Section;

/** What learning gains under each black box. */
public final class LearningSection implements Section {
  @Override
  public void write(Results results, Page page) {}
}
