package org.topbench.analysis.records;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.topbench.analysis.statistics.Interval;

/**
 * One benchmark's result from JMH.
 *
 * @param benchmark its package, class and method
 * @param parameters its parameters by name, and JMH's mode and threads where those are unusual
 * @param rate operations per second, with a 95% interval over its forks if it has several
 * @param pooledRate the same with JMH's own 99.9% interval, which takes all iterations as
 *     independent
 * @param allocation the bytes that an operation allocates
 * @param jvm the JVM that ran it
 * @param effort for how long it was measured, in words
 * @param annotations what topbench has added
 */
public record Measurement(
    String benchmark,
    SortedMap<String, String> parameters,
    Interval rate,
    Interval pooledRate,
    Allocation allocation,
    Jvm jvm,
    String effort,
    Annotations annotations) {
  public static final String VARIANT = "variant";
  public static final String INSTANCE = "instance";

  public static final String CONFIGURATION = "configuration";

  /** The parameter that names a side of {@code bench --jvm}. */
  public static final String SIDE = "jvm side";

  // No parameter of a benchmark has a space in its name.
  public static final String MODE = "JMH mode";
  static final String THREADS = "JMH threads";

  private static final String OWN_PACKAGE = "org.topbench.bench.";

  /** Allocation that was there already may grow by this share, as the JIT's choices vary. */
  private static final double ALLOCATION_GROWTH = 0.05;

  /**
   * Bytes per operation.
   *
   * @param bytes their mean, which is NaN where it was not measured
   * @param error JMH's error of that
   * @param noise those that cannot be told from none
   */
  public record Allocation(double bytes, double error, double noise) {
    /** Returns the bytes, or 0 for as few as JMH's own bookkeeping explains. */
    public double measurable() {
      return bytes < noise ? 0 : bytes;
    }

    public boolean exceeds(Allocation before) {
      double errors = DoubleStream.of(before.error, error).filter(Double::isFinite).sum();
      return bytes - before.bytes
          > Math.max(noise, Math.max(errors, ALLOCATION_GROWTH * before.bytes));
    }
  }

  /** A JVM's name and version, and the options of its forks. */
  public record Jvm(String name, List<String> options) {
    public String collector() {
      return options.stream()
          .filter(option -> option.matches(JmhFile.COLLECTOR_OPTION))
          .reduce((first, last) -> last)
          .map(option -> option.replaceAll("^-XX:\\+Use|GC$", ""))
          .orElse("default");
    }

    @Override
    public String toString() {
      return (name.isEmpty() ? "an unnamed JVM" : name)
          + (", the " + collector() + " collector and ")
          + (options.isEmpty() ? "no options" : "the options " + String.join(" ", options));
    }
  }

  /** Returns what identifies it among other results. */
  public String name() {
    StringJoiner name =
        new StringJoiner(" ").add(benchmark.startsWith(OWN_PACKAGE) ? shortName() : benchmark);
    parameters.forEach((key, value) -> name.add(key + "=" + value));
    return name.toString();
  }

  /** Returns its operations per second. */
  public double speed() {
    return rate.estimate();
  }

  /** Returns its class and method, such as ConstructionBenchmark.construct. */
  private String shortName() {
    return benchmark.replaceFirst(".*\\.(?=[^.]*\\.[^.]*$)", "");
  }

  /** Returns "savings-list" for SavingsListBenchmark.build. */
  public String suite() {
    String type = shortName().replaceFirst("(Benchmark)?\\..*", "");
    return type.replaceAll("(?<=[a-z])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
  }

  public String variant() {
    return parameters.getOrDefault(VARIANT, benchmark.substring(benchmark.lastIndexOf('.') + 1));
  }

  /** Returns its instance's name, which is empty if it has none. */
  public String instance() {
    return parameters.getOrDefault(INSTANCE, "");
  }

  /** Returns its parameters beside the variant and the instance. */
  public SortedMap<String, String> settings() {
    SortedMap<String, String> settings = new TreeMap<>(parameters);
    settings.keySet().removeAll(Set.of(VARIANT, INSTANCE));
    return settings;
  }

  /** Returns words such as "feasible, beta 0.3". */
  public String variantInFull() {
    StringJoiner words = new StringJoiner(", ").add(variant());
    settings().forEach((key, value) -> words.add(key + " " + value));
    return words.toString();
  }

  /** Returns words such as "construction (feasible, beta 0.3) on p4.2.k". */
  public String described() {
    return "%s (%s)%s"
        .formatted(suite(), variantInFull(), instance().isEmpty() ? "" : " on " + instance());
  }

  /** Returns it with a parameter changed, or without that parameter for an empty value. */
  public Measurement with(String parameter, String value) {
    SortedMap<String, String> changed = new TreeMap<>(parameters);
    changed.put(parameter, value);
    changed.remove(parameter, "");
    return new Measurement(
        benchmark, changed, rate, pooledRate, allocation, jvm, effort, annotations);
  }
}
