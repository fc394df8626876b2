package org.topbench.analysis.page;

import java.io.IOException;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.results.Results;

/** A part of the report. It adds nothing when the runs do not support it. */
public interface Section {
  /** Sees each run once, before {@link #write}. It must keep little, as a million may come. */
  default void observe(RunRecord run) {}

  void write(Results results, Page page) throws IOException;
}
