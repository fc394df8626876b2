package org.topbench.analysis.page;

import java.io.IOException;
import org.topbench.analysis.results.Results;

/** A part of the report. It adds nothing when the runs do not support it. */
public interface Section {

  void write(Results results, Page page) throws IOException;
}
