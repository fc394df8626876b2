package org.topbench.analysis.records;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * All that decides a run beside its instance and seed.
 *
 * @param algorithm a built-in algorithm's name, or an external solver's
 * @param parameters every parameter of the algorithm as canonical text, sorted by name
 * @param rewards the black box's specification, or {@link #STATIC}
 * @param timing the black box of times
 * @param iterations the budget in iterations
 * @param seconds the budget in wall time
 * @param threads the threads that one run uses
 * @param label what a report calls it: the algorithm, unless the user has named it. It is not
 *     stored.
 */
public record Configuration(
    String algorithm,
    Map<String, String> parameters,
    String rewards,
    Timing timing,
    OptionalLong iterations,
    OptionalDouble seconds,
    int threads,
    String label) {

  /** The rewards of a run without a black box. */
  public static final String STATIC = "static";

  public static final String SLACK = "slack";
  public static final String RELIABILITY = "reliability";

  private static final String SAVINGS = "br-l?h";
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d+)?");

  /** Copies and sorts the parameters. */
  public Configuration {
    parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
  }

  /** Makes one that is called by its algorithm's name, with static times. */
  public Configuration(
      String algorithm,
      Map<String, String> parameters,
      String rewards,
      OptionalLong iterations,
      OptionalDouble seconds,
      int threads) {
    this(algorithm, parameters, rewards, Timing.NOMINAL, iterations, seconds, threads, algorithm);
  }

  public Configuration labelled(String name) {
    return new Configuration(
        algorithm, parameters, rewards, timing, iterations, seconds, threads, name);
  }

  /** Returns {@linkplain #toString its words} with its label first. */
  public String described() {
    return label + toString().substring(algorithm.length());
  }

  /** Returns a configuration with static rewards, one thread and no parameters or budget. */
  public static Configuration of(String algorithm) {
    return new Configuration(
        algorithm, Map.of(), STATIC, OptionalLong.empty(), OptionalDouble.empty(), 1);
  }

  public Optional<String> parameter(String name) {
    return Optional.ofNullable(parameters.get(name));
  }

  public boolean has(String parameter, String value) {
    return value.equals(parameters.get(parameter));
  }

  /** Returns the parameter whose number is all that sets another apart, if there is one. */
  public Optional<String> sweptNumber(Configuration other) {
    return parameters.keySet().stream()
        .filter(name -> hasNumber(name) && other.hasNumber(name))
        .filter(name -> !equals(other) && with(name, "").equals(other.with(name, "")))
        .findFirst();
  }

  public boolean hasNumber(String name) {
    return number(name).isPresent();
  }

  /** Returns a parameter's value, unless it is absent or a word. */
  public Optional<Double> number(String name) {
    return parameter(name).filter(NUMBER.asMatchPredicate()).map(Double::valueOf);
  }

  public Configuration withParameters(Map<String, String> values) {
    return new Configuration(
        algorithm, values, rewards, timing, iterations, seconds, threads, label);
  }

  public boolean dynamic() {
    return !rewards.equals(STATIC) || timing.dynamic();
  }

  /** Returns a name for the rewards and times together. Only runs that share it can be compared. */
  public String blackBox() {
    if (!timing.dynamic()) {
      return rewards;
    }
    return rewards.equals(STATIC) ? timing.toString() : rewards + " with " + timing;
  }

  /** Under static times, a slack or reliability of 0 is left out, as in runs that predate them. */
  public Configuration withTiming(Timing other) {
    Map<String, String> kept = new TreeMap<>(parameters);
    if (timing.dynamic() && !other.dynamic()) {
      kept.remove(SLACK, "0");
      kept.remove(RELIABILITY, "0");
    }
    return new Configuration(algorithm, kept, rewards, other, iterations, seconds, threads, label);
  }

  public Configuration with(String parameter, String value) {
    Map<String, String> changed = new TreeMap<>(parameters);
    changed.put(parameter, value);
    return withParameters(changed);
  }

  /** Adds the parameters that a stored configuration may predate, with the values that it had. */
  Configuration withImpliedParameters() {
    boolean savings = algorithm.matches(SAVINGS) && parameters.containsKey("selection");
    return savings && !parameters.containsKey("preference") ? with("preference", "ends") : this;
  }

  /** Does the same for a configuration {@linkplain #toString in words}. */
  static String withImpliedParameters(String words) {
    return words.matches(SAVINGS + " (?!.*preference=).*")
        ? words.replace(" selection=", " preference=ends selection=")
        : words;
  }

  public Configuration withRewards(String specification) {
    return new Configuration(
        algorithm, parameters, specification, timing, iterations, seconds, threads, label);
  }

  public Configuration withBudget(OptionalLong iterationLimit, OptionalDouble timeLimit) {
    return new Configuration(
        algorithm, parameters, rewards, timing, iterationLimit, timeLimit, threads, label);
  }

  public Configuration withoutBudget() {
    return withBudget(OptionalLong.empty(), OptionalDouble.empty());
  }

  /** Returns every value under the name of the option that sets it, the algorithm first. */
  public Map<String, String> options() {
    Map<String, String> options = new LinkedHashMap<>();
    options.put("algorithm", algorithm);
    options.putAll(parameters);
    options.put("rewards", rewards);
    options.putAll(timing.options());
    iterations.ifPresent(limit -> options.put("iterations", Long.toString(limit)));
    seconds.ifPresent(limit -> options.put("time", Decimals.plain(limit)));
    options.put("threads", Integer.toString(threads));
    return options;
  }

  /** Returns words such as "br-h beta=0.3 iterations=100". */
  @Override
  public String toString() {
    Map<String, String> options = options();
    options.remove("algorithm");
    options.remove("rewards", STATIC);
    options.remove("threads", "1");
    List<String> words = new ArrayList<>(List.of(algorithm));
    options.forEach((name, value) -> words.add(name + "=" + value));
    return String.join(" ", words);
  }
}
