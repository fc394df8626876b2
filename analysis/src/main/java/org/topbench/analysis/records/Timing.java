package org.topbench.analysis.records;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The times that a run faces.
 *
 * @param times the black box's specification, or {@link Configuration#STATIC}
 * @param late what a late route pays
 */
public record Timing(String times, String late) {
  private static final String FORFEIT = "forfeit";

  public static final Timing NOMINAL = new Timing(Configuration.STATIC, FORFEIT);

  /** Takes a blank for the default. Under static times no route is late, so the rule is dropped. */
  public Timing {
    times = times.isEmpty() ? Configuration.STATIC : times;
    late = late.isEmpty() || times.equals(Configuration.STATIC) ? FORFEIT : late;
  }

  public boolean dynamic() {
    return !times.equals(Configuration.STATIC);
  }

  /** Returns the values that are not the defaults, under the names of their options. */
  public Map<String, String> options() {
    Map<String, String> options = new LinkedHashMap<>();
    options.put("times", times);
    options.put("late", late);
    options.remove("times", Configuration.STATIC);
    options.remove("late", FORFEIT);
    return options;
  }

  /** Returns words such as "lognormal times". */
  @Override
  public String toString() {
    return times + " times" + (late.equals(FORFEIT) ? "" : " and late=" + late);
  }
}
