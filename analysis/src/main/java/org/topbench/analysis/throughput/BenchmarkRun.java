package org.topbench.analysis.throughput;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.topbench.analysis.records.Commit;
import org.topbench.analysis.records.JmhFile;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.Measurement;
import org.topbench.analysis.results.Grouping;
import org.topbench.analysis.results.Presentation;
import org.topbench.analysis.results.Results;

/**
 * The results of one run of JMH.
 *
 * @param source its folder's or file's name
 * @param measurements those that are shown
 * @param baseline those of the build that it was measured against, if any
 */
record BenchmarkRun(String source, List<Measurement> measurements, List<Measurement> baseline) {
  static BenchmarkRun read(Path file, Results results) throws IOException {
    Path whole = file.toAbsolutePath().normalize();
    boolean inFolder = whole.endsWith(Manifest.JMH_FILE) && whole.getNameCount() > 1;
    Path baseline = file.resolveSibling(JmhFile.BASELINE);
    return new BenchmarkRun(
        whole.getName(whole.getNameCount() - (inFolder ? 2 : 1)).toString(),
        shown(results, results.benchmarks().getOrDefault(file, List.of())),
        inFolder && Files.isRegularFile(baseline)
            ? shown(results, JmhFile.read(baseline))
            : List.of());
  }

  /** Chooses, orders and labels the instances, and the variants that are algorithms. */
  private static List<Measurement> shown(Results results, List<Measurement> all) {
    Presentation presentation = results.presentation();
    ToIntFunction<Measurement> instance =
        each -> each.instance().isEmpty() ? 0 : presentation.placeOfInstance(each.instance());
    ToIntFunction<Measurement> algorithm =
        each ->
            List.of("solve", "iteration").contains(each.suite())
                ? presentation.placeOfAlgorithm(
                    List.of(each.variant(), results.selection().label(each.variant())))
                : 0;
    return all.stream()
        .filter(each -> instance.applyAsInt(each) >= 0 && algorithm.applyAsInt(each) >= 0)
        .sorted(Comparator.comparingInt(instance).thenComparingInt(algorithm))
        .map(
            each ->
                SuiteResults.isBaseline(each.variant())
                        || !each.parameters().containsKey(Measurement.VARIANT)
                    ? each
                    : each.with(Measurement.VARIANT, results.selection().label(each.variant())))
        .toList();
  }

  Optional<Commit> commit() {
    return measurements.get(0).annotations().commit();
  }

  /** Returns its suites, the construction first. */
  List<SuiteResults> suites() {
    return Grouping.inOrder(measurements, Measurement::suite).values().stream()
        .map(SuiteResults::new)
        .sorted(Comparator.comparing(suite -> !suite.name().equals(SuiteResults.CONSTRUCTION)))
        .toList();
  }

  /** Returns a sentence on the build and the JVM of each side. */
  List<String> environments() {
    Set<String> sentences = new LinkedHashSet<>();
    baseline.forEach(each -> sentences.add(environment("The baseline", each)));
    for (Measurement each : measurements) {
      String side = each.parameters().get(Measurement.SIDE);
      sentences.add(environment(side == null ? "JMH" : "The side " + side, each));
    }
    return List.copyOf(sentences);
  }

  private static String environment(String subject, Measurement measurement) {
    return "%s ran %son %s."
        .formatted(
            subject,
            measurement.annotations().commit().map(commit -> "commit " + commit + " ").orElse(""),
            measurement.jvm());
  }
}
