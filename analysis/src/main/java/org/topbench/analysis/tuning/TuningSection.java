package org.topbench.analysis.tuning;

import org.topbench.analysis.page.Page;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.sections.Section;

/** A race, and its winner against the default. */
public final class TuningSection implements Section {
  @Override
  public void write(Results results, Page page) {}
}
