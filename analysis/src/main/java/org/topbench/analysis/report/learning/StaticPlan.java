package org.topbench.analysis.report.learning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Results;

/**
 * A search that ignores its black box, with the learning twins that share its budget and settings.
 */
public record StaticPlan(Configuration blind, List<Configuration> learners) {
  /** Each learning algorithm, and the one that it is built on. */
  private static final Map<String, String> BLIND = Map.of("lns-lh", "lns", "br-lh", "br-h");

  public static List<StaticPlan> find(Results results) {
    List<Configuration> all = results.configurations();
    Map<Configuration, List<Configuration>> twins =
        all.stream()
            .filter(each -> BLIND.containsKey(each.algorithm()))
            .collect(Collectors.groupingBy(each -> results.selection().labelled(blindTwin(each))));
    return all.stream()
        .filter(each -> each.dynamic() && BLIND.containsValue(each.algorithm()))
        .map(blind -> new StaticPlan(blind, twins.getOrDefault(blind, List.of())))
        .toList();
  }

  private static Configuration blindTwin(Configuration learning) {
    Map<String, String> parameters = new HashMap<>(learning.parameters());
    parameters.keySet().removeAll(Learners.PARAMETERS);
    return new Configuration(
            BLIND.getOrDefault(learning.algorithm(), ""),
            parameters,
            learning.rewards(),
            learning.iterations(),
            learning.seconds(),
            learning.threads())
        .withTiming(learning.timing());
  }
}
