package org.topbench.analysis.records;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Each route's simulated chance of ending in time, as a run's details hold it. */
public final class OnTime {
  public static final String DETAIL = "on_time";

  private static final int PLACES = 4;

  private OnTime() {}

  public static String write(List<Double> chances) {
    return chances.stream()
        .map(chance -> Decimals.rounded(chance, PLACES))
        .collect(Collectors.joining(" "));
  }

  /** Returns that of a run's least reliable route, if it has any. */
  public static OptionalDouble least(RunRecord run) {
    return Stream.of(run.details().getOrDefault(DETAIL, "").split(" "))
        .filter(word -> word.matches("[01](\\.\\d{1,9})?"))
        .mapToDouble(Double::parseDouble)
        .min();
  }
}
