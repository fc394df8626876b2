package org.topbench.analysis.report;

import java.util.List;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Results;

/** The words for what a cohort's gaps are measured from. */
enum Reference {
  BEST_KNOWN("best-known value"),
  BEST_RUN("best run"),
  MIXED("reference value");

  private final String noun;

  Reference(String noun) {
    this.noun = noun;
  }

  static Reference of(Results results, String rewards, List<String> instances) {
    long known = instances.stream().filter(name -> results.bestKnown(name).isPresent()).count();
    if (known == 0 || !rewards.equals(Configuration.STATIC)) {
      return BEST_RUN;
    }
    return known == instances.size() ? BEST_KNOWN : MIXED;
  }

  static Reference of(Results results, Cohort cohort) {
    return of(results, cohort.blackBox(), cohort.instances());
  }

  String noun() {
    return noun;
  }

  String axis() {
    return "Gap to the " + noun + " (%)";
  }
}
