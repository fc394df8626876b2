package org.topbench.analysis.results;

import org.topbench.analysis.text.Numbers;

/** What gaps stand against. */
public enum Reference {
  OPTIMUM("proven optimum", "opt"),
  BEST_KNOWN("best-known value", "BKS"),
  /** The plan that was found for the purpose, or a run that beats it. */
  SOLUTION("reference solution", "ref"),
  BEST_RUN("best run", "run"),
  MIXED("reference value", "");

  private final String noun;
  private final String mark;

  Reference(String noun, String mark) {
    this.noun = noun;
    this.mark = mark;
  }

  public String noun() {
    return noun;
  }

  /** Returns its abbreviation in a table. */
  public String mark() {
    return mark;
  }

  public String axis() {
    return "Gap to the " + noun + " (%)";
  }

  String counted(long count) {
    return Numbers.count(count, noun).replace("optimums", "optima");
  }
}
