package org.topbench.analysis.records;

/** The file of a folder's reference solutions, whose rows are those of {@link RunsFile}. */
public final class ReferenceFormat {
  public static final String FILE = "references.csv";

  /** The detail that marks any run's plan as a proven optimum. */
  public static final String PROVEN = "proven";

  /** The detail with the seconds that the search for a reference was allowed. */
  public static final String EFFORT = "reference_time";

  private ReferenceFormat() {}
}
