package org.topbench.analysis.records;

import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.topbench.analysis.statistics.Interval;

/**
 * One benchmark's result from JMH.
 *
 * @param benchmark its package, class and method
 * @param parameters its parameters by name, and its mode and threads where those are unusual
 * @param rate operations per second, with JMH's 99.9% interval, whose bounds may be NaN
 * @param bytes bytes allocated per operation, which is NaN where it was not measured
 * @param bytesError JMH's error of that
 * @param bytesNoise the bytes per operation that cannot be told from none
 * @param jvm the JVM that ran it
 * @param effort for how long it was measured, in words
 */
public record Measurement(
    String benchmark,
    SortedMap<String, String> parameters,
    Interval rate,
    double bytes,
    double bytesError,
    double bytesNoise,
    String jvm,
    String effort) {
  private static final String OWN_PACKAGE = "org.topbench.bench.";
  public static final String VARIANT = "variant";
  public static final String INSTANCE = "instance";

  /** Returns what identifies it among other results. */
  public String name() {
    StringJoiner name =
        new StringJoiner(" ").add(benchmark.startsWith(OWN_PACKAGE) ? shortName() : benchmark);
    parameters.forEach((key, value) -> name.add(key + "=" + value));
    return name.toString();
  }

  /** Returns its class and method, such as ConstructionBenchmark.construct. */
  public String shortName() {
    return benchmark.replaceFirst(".*\\.(?=[^.]*\\.[^.]*$)", "");
  }

  /** Returns half the width of the interval, as a share of the rate. */
  public double relativeError() {
    return (rate.estimate() - rate.low()) / rate.estimate();
  }

  public String variant() {
    return parameters.getOrDefault(VARIANT, benchmark.substring(benchmark.lastIndexOf('.') + 1));
  }

  public Measurement withVariant(String variant) {
    SortedMap<String, String> renamed = new TreeMap<>(parameters);
    renamed.replace(VARIANT, variant);
    return new Measurement(benchmark, renamed, rate, bytes, bytesError, bytesNoise, jvm, effort);
  }

  /** Returns the parameters that its variants share. */
  public Map<String, String> setting() {
    Map<String, String> setting = new TreeMap<>(parameters);
    setting.remove(VARIANT);
    return setting;
  }
}
