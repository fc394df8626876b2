package org.topbench.analysis.records;

import java.util.OptionalDouble;

/** The file of a folder's reference solutions, whose rows are those of {@link RunsFile}. */
public final class ReferenceFormat {
  public static final String FILE = "references.csv";

  /** The detail that marks any run's plan as a proven optimum. */
  public static final String PROVEN = "proven";

  /** The detail with the seconds that the search for a reference was allowed. */
  public static final String EFFORT = "reference_time";

  /**
   * The details of a row that bounds its instance: the reward, the seconds allowed, and the rules
   * that were relaxed.
   */
  public static final String BOUND = "upper_bound";

  public static final String BOUND_EFFORT = "bound_time";
  public static final String RELAXED = "relaxed";

  private ReferenceFormat() {}

  /** Returns one of these details, unless it is absent or no plain number. */
  public static OptionalDouble number(RunRecord run, String detail) {
    String text = run.details().getOrDefault(detail, "");
    return text.matches("\\d+(\\.\\d+)?")
        ? OptionalDouble.of(Double.parseDouble(text))
        : OptionalDouble.empty();
  }
}
