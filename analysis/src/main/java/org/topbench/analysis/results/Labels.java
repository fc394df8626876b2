package org.topbench.analysis.results;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.text.Numbers;

/** Short names for configurations, which show only what tells them apart. */
public final class Labels {
  private static final Set<String> NOT_PARAMETERS = Set.of("algorithm", "iterations", "time");

  private final Map<String, Set<String>> varying = new HashMap<>();
  private final boolean budgetsVary;
  private final boolean rewardsVary;
  private final boolean timesVary;
  private final boolean threadsVary;

  public Labels(Collection<Configuration> configurations) {
    Map<String, Configuration> firsts = new HashMap<>();
    for (Configuration configuration : configurations) {
      Configuration first = firsts.computeIfAbsent(configuration.label(), name -> configuration);
      Set<String> names = varying.computeIfAbsent(configuration.label(), name -> new HashSet<>());
      Stream.of(first, configuration)
          .flatMap(either -> either.parameters().keySet().stream())
          .filter(name -> !first.parameter(name).equals(configuration.parameter(name)))
          .forEach(names::add);
    }
    budgetsVary = configurations.stream().map(Labels::budget).distinct().count() > 1;
    rewardsVary = configurations.stream().map(Configuration::rewards).distinct().count() > 1;
    timesVary = configurations.stream().map(Configuration::timing).distinct().count() > 1;
    threadsVary = configurations.stream().map(Configuration::threads).distinct().count() > 1;
  }

  /** Returns a name such as "br-h beta=0.3 at 1,000 iterations". */
  public String of(Configuration configuration) {
    StringJoiner words = new StringJoiner(" ").add(configuration.label());
    Set<String> shown = varying.getOrDefault(configuration.label(), Set.of());
    configuration.parameters().entrySet().stream()
        .filter(parameter -> shown.contains(parameter.getKey()))
        .forEach(parameter -> words.add(parameter.getKey() + "=" + parameter.getValue()));
    if (rewardsVary) {
      words.add("rewards=" + configuration.rewards());
    }
    if (timesVary) {
      configuration.timing().options().forEach((name, value) -> words.add(name + "=" + value));
    }
    if (threadsVary) {
      words.add("threads=" + configuration.threads());
    }
    if (budgetsVary && !budget(configuration).isEmpty()) {
      words.add("at " + budget(configuration));
    }
    return words.toString();
  }

  /** Names one of some configurations apart from its budget and a parameter. */
  public static String apartFrom(String parameter, List<Configuration> all, Configuration one) {
    UnaryOperator<Configuration> bare = each -> each.withoutBudget().with(parameter, "");
    return new Labels(all.stream().map(bare).toList()).of(bare.apply(one));
  }

  /** Returns "1,000 iterations" or "0.25 s", or nothing for a run without a budget. */
  public static String budget(Configuration configuration) {
    StringJoiner limits = new StringJoiner(" or ");
    configuration.iterations().ifPresent(limit -> limits.add(Numbers.count(limit, "iteration")));
    configuration.seconds().ifPresent(limit -> limits.add(Numbers.natural(limit) + " s"));
    return limits.toString();
  }

  /** Returns " at 1,000 iterations", to follow a name, or nothing for a run without a budget. */
  public static String atBudget(Configuration configuration) {
    return budget(configuration).isEmpty() ? "" : " at " + budget(configuration);
  }

  /** Returns every setting but the algorithm and the budget, such as "beta=0.3, rewards=static". */
  public static String settings(Configuration configuration) {
    return configuration.options().entrySet().stream()
        .filter(option -> !NOT_PARAMETERS.contains(option.getKey()))
        .map(option -> option.getKey() + "=" + option.getValue())
        .collect(Collectors.joining(", "));
  }

  /** Orders by the budget in time, then by that in iterations. */
  public static Comparator<Configuration> byBudget() {
    return Comparator.<Configuration>comparingDouble(c -> c.seconds().orElse(0))
        .thenComparingLong(c -> c.iterations().orElse(0));
  }
}
