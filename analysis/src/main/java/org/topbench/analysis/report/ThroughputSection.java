package org.topbench.analysis.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.page.Question;
import org.topbench.analysis.records.JmhFile;
import org.topbench.analysis.records.Measurement;
import org.topbench.analysis.records.StoredRuns;
import org.topbench.analysis.results.Presentation;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** Operations per second, bytes per operation and ratios to the baselines, from JMH's results. */
final class ThroughputSection implements Section {
  private static final String MAIN_SUITE = "construction";
  private static final double NOISY = 0.5;

  @Override
  public void write(Results results, Page page) throws IOException {
    List<Path> files = StoredRuns.benchmarkFiles(results.manifests().keySet());
    for (Path file : files) {
      // Each folder's forks had their own machine and moment, so their results stay apart.
      String source =
          files.size() > 1
              ? " in " + file.toAbsolutePath().normalize().resolve("..").normalize().getFileName()
              : "";
      List<Measurement> measurements = shown(results, JmhFile.read(file));
      if (!measurements.isEmpty()) {
        write(results, measurements, page.chapter("Throughput" + source), source);
      }
    }
  }

  /** Chooses, orders and labels the instances, and the variants that are algorithms. */
  private static List<Measurement> shown(Results results, List<Measurement> all) {
    Presentation presentation = results.presentation();
    ToIntFunction<Measurement> instance =
        each ->
            Optional.ofNullable(each.parameters().get(Measurement.INSTANCE))
                .map(presentation::placeOfInstance)
                .orElse(0);
    ToIntFunction<Measurement> algorithm =
        each ->
            List.of("solve", "iteration").contains(SuiteResults.nameOf(each))
                ? presentation.placeOfAlgorithm(
                    List.of(each.variant(), results.label(each.variant())))
                : 0;
    return all.stream()
        .filter(each -> instance.applyAsInt(each) >= 0 && algorithm.applyAsInt(each) >= 0)
        .sorted(Comparator.comparingInt(instance).thenComparingInt(algorithm))
        .map(
            each ->
                SuiteResults.isBaseline(each.variant())
                    ? each
                    : each.withVariant(results.label(each.variant())))
        .toList();
  }

  private static void write(
      Results results, List<Measurement> measurements, Chapter chapter, String source) {
    List<SuiteResults> suites = new ArrayList<>();
    measurements.stream()
        .collect(
            Collectors.groupingBy(SuiteResults::nameOf, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (name, members) ->
                suites.add(
                    name.equals(MAIN_SUITE) ? 0 : suites.size(), new SuiteResults(name, members)));
    for (SuiteResults suite : suites) {
      // Beside solver runs, one sentence on throughput is enough.
      if (results.runs() == 0 || suite.equals(suites.get(0))) {
        chapter.finding(sentence(suite, source));
      }
    }
    long noisy = measurements.stream().filter(each -> !(each.relativeError() < NOISY)).count();
    if (noisy > 0) {
      chapter.text(
          "For "
              + noisy
              + " of "
              + Numbers.count(measurements.size(), "result")
              + ", JMH's error is unknown or above half the score. Longer runs on an idle machine narrow it.");
    }
    suites.get(0).figure(results, chapter);
    chapter.answer(
        Question.SPEED,
        "How fast on each instance?",
        answer(suites.get(0), results.label("br-h") + " builds "));
    chapter.table(summary(suites));
    for (SuiteResults suite : suites) {
      Chapter details = chapter.details("The " + suite.name() + " suite in full");
      if (!suite.equals(suites.get(0))) {
        suite.figure(results, details);
      }
      details.table(suite.table());
    }
  }

  /** A baseline, and whatever is slower still, is there only to be measured against. */
  private static List<String> leading(SuiteResults suite) {
    List<String> leading =
        suite.variants().stream()
            .filter(v -> ratios(suite, v).getCount() == 0 || ratios(suite, v).getMax() > 1)
            .toList();
    return leading.isEmpty() ? suite.variants() : leading;
  }

  private static String answer(SuiteResults suite, String builds) {
    List<String> variants = leading(suite);
    String first = variants.get(0);
    String rate = range(rates(suite, first)) + " " + suite.operations() + " a second";
    boolean constructs = suite.name().equals(MAIN_SUITE);
    if (variants.size() > 1) {
      List<String> others =
          variants.stream()
              .skip(1)
              .map(each -> range(rates(suite, each)) + " with " + each)
              .toList();
      return (constructs ? builds : "There are ")
          + Sentences.list(
              Stream.concat(Stream.of(rate + " with " + first), others.stream()).toList())
          + ".";
    }
    List<Measurement> rising =
        suite.of(first).sorted(Comparator.comparingDouble(each -> each.rate().estimate())).toList();
    String slowest = suite.row(rising.get(0));
    return (constructs && !first.startsWith("textbook") ? builds : first + " makes ")
        + rate
        + (rising.size() > 1
            ? ": the fewest on "
                + slowest
                + ", the most on "
                + suite.row(rising.get(rising.size() - 1))
            : slowest.isEmpty() ? "" : " on " + slowest)
        + ".";
  }

  private static String sentence(SuiteResults suite, String source) {
    long count = suite.of(suite.variants().get(0)).count();
    String cases = count > 1 ? ", over " + Numbers.count(count, "case") : "";
    StringJoiner variants =
        new StringJoiner("; ", "In the " + suite.name() + " suite" + source + cases + ", ", ".");
    List<String> named = leading(suite);
    for (String variant : named) {
      DoubleSummaryStatistics ratios = ratios(suite, variant);
      variants.add(
          variant
              + " makes "
              + range(rates(suite, variant))
              + (variant.equals(named.get(0)) ? " operations a second" : "")
              + (ratios.getCount() == 0
                  ? ""
                  : ", " + range(ratios) + " times as many as " + suite.baselineOf(variant)));
    }
    List<String> frugal =
        named.stream()
            .filter(v -> suite.of(v).allMatch(each -> each.bytes() < each.bytesNoise()))
            .toList();
    return variants
        + (frugal.isEmpty()
            ? ""
            : " No allocation is measurable in " + Sentences.list(frugal) + ".");
  }

  private static DoubleSummaryStatistics rates(SuiteResults suite, String variant) {
    return suite.of(variant).mapToDouble(each -> each.rate().estimate()).summaryStatistics();
  }

  private static DoubleSummaryStatistics ratios(SuiteResults suite, String variant) {
    return suite.of(variant).mapToDouble(suite::ratio).filter(Double::isFinite).summaryStatistics();
  }

  private static String range(DoubleSummaryStatistics values) {
    String low = Numbers.significant(values.getMin());
    String high = Numbers.significant(values.getMax());
    return low.equals(high) ? low : low + " to " + high;
  }

  private static Table summary(List<SuiteResults> suites) {
    Table table =
        new Table(
                "throughput",
                "Each variant's range over its cases. A ratio compares it with the suite's baseline on the same case.")
            .text("Suite")
            .text("Variant")
            .number("Cases")
            .group("Operations per second")
            .number("Least", Numbers::significant)
            .number("Most", Numbers::significant)
            .group("Times the baseline")
            .number("Least", 2)
            .number("Most", 2)
            .group("")
            .number("Most bytes/operation", 2);
    for (SuiteResults suite : suites) {
      for (String variant : suite.variants()) {
        DoubleSummaryStatistics rates = rates(suite, variant);
        DoubleSummaryStatistics ratios = ratios(suite, variant);
        table.row(
            suite.name(),
            variant + (SuiteResults.isBaseline(variant) ? " (baseline)" : ""),
            rates.getCount(),
            rates.getMin(),
            rates.getMax(),
            ratios.getMin(),
            ratios.getMax(),
            suite.of(variant).mapToDouble(Measurement::bytes).max().orElseThrow());
      }
    }
    return table;
  }
}
