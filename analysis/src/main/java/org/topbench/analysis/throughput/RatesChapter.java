package org.topbench.analysis.throughput;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Question;
import org.topbench.analysis.records.Measurement;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** Operations per second, bytes per operation and multiples of the baselines. */
record RatesChapter(Results results, BenchmarkRun run) {
  private static final double NOISY = 1.5;

  void write(Chapter chapter, String source) {
    List<SuiteResults> suites = run.suites();
    for (SuiteResults suite : suites) {
      // Beside solver runs, one sentence on throughput is enough.
      if (results.runs() == 0 || suite.equals(suites.get(0))) {
        chapter.finding(sentence(suite, source));
      }
    }
    long noisy =
        run.measurements().stream()
            .filter(each -> each.rate().high() > NOISY * each.speed())
            .count();
    if (noisy > 0) {
      chapter.text(
          "For %s of %s, the interval reaches past one and a half times the rate. More forks on an idle machine narrow it."
              .formatted(noisy, Numbers.count(run.measurements().size(), "result")));
    }
    if (suites.stream().flatMap(SuiteResults::multiples).anyMatch(each -> !each.inTurns())) {
      chapter.text(
          "These variants ran one after another, so their ratios hold the machine's drift, and have no interval.");
    }
    suites.get(0).figure(results, chapter);
    chapter.answer(Question.SPEED, "How fast on each instance?", answer(suites.get(0)));
    chapter.table(summary(suites));
    for (SuiteResults suite : suites) {
      Chapter details = chapter.details("The " + suite.name() + " suite in full");
      if (!suite.equals(suites.get(0))) {
        suite.figure(results, details);
      }
      details.table(suite.table());
    }
  }

  private String answer(SuiteResults suite) {
    List<String> series = suite.leading();
    String first = series.get(0);
    String rate = range(rates(suite, first)) + " " + suite.operations() + " a second";
    boolean constructs = suite.name().equals(SuiteResults.CONSTRUCTION);
    String builds = results.selection().label("br-h") + " builds ";
    if (series.size() > 1) {
      Stream<String> others =
          series.stream().skip(1).map(each -> range(rates(suite, each)) + " with " + each);
      return (constructs ? builds : "There are ")
          + Sentences.list(Stream.concat(Stream.of(rate + " with " + first), others).toList())
          + ".";
    }
    List<Measurement> rising =
        suite.of(first).sorted(Comparator.comparingDouble(Measurement::speed)).toList();
    String slowest = rising.get(0).instance();
    String fastest = rising.get(rising.size() - 1).instance();
    return (constructs && !first.startsWith("textbook") ? builds : first + " makes ")
        + rate
        + Optional.ofNullable(rising.get(0).parameters().get("beta"))
            .map(" at beta "::concat)
            .orElse("")
        + (rising.size() > 1
            ? ": the fewest on " + slowest + ", the most on " + fastest
            : slowest.isEmpty() ? "" : " on " + slowest)
        + ".";
  }

  private static String sentence(SuiteResults suite, String source) {
    int count = suite.instances().size();
    String cases = count > 1 ? ", over " + Numbers.count(count, "instance") : "";
    StringJoiner parts =
        new StringJoiner("; ", "In the " + suite.name() + " suite" + source + cases + ", ", ".");
    List<String> named = suite.leading();
    for (String series : named) {
      String times = ", " + range(ratios(suite, series)) + " times as many as ";
      parts.add(
          series
              + " makes "
              + range(rates(suite, series))
              + (series.equals(named.get(0)) ? " operations a second" : "")
              + multiples(suite, series)
                  .findFirst()
                  .map(each -> times + each.baseline())
                  .orElse(""));
    }
    List<String> frugal = named.stream().filter(series -> bytes(suite, series) == 0).toList();
    return parts
        + (frugal.isEmpty()
            ? ""
            : " No allocation is measurable in " + Sentences.list(frugal) + ".");
  }

  private static DoubleSummaryStatistics rates(SuiteResults suite, String series) {
    return suite.of(series).mapToDouble(Measurement::speed).summaryStatistics();
  }

  private static double bytes(SuiteResults suite, String series) {
    return suite.of(series).mapToDouble(each -> each.allocation().measurable()).max().orElseThrow();
  }

  private static Stream<SuiteResults.Multiple> multiples(SuiteResults suite, String series) {
    return suite.of(series).flatMap(each -> suite.multiple(each).stream());
  }

  private static DoubleSummaryStatistics ratios(SuiteResults suite, String series) {
    return multiples(suite, series)
        .mapToDouble(each -> each.ratio().estimate())
        .summaryStatistics();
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
                "Each variant's range over the instances. A ratio compares it with its baseline on the same instance.")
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
            .number("Most bytes/operation", 0);
    for (SuiteResults suite : suites) {
      for (String series : suite.series()) {
        DoubleSummaryStatistics rates = rates(suite, series);
        DoubleSummaryStatistics ratios = ratios(suite, series);
        table.row(
            suite.name(),
            series + (SuiteResults.isBaseline(series) ? " (baseline)" : ""),
            rates.getCount(),
            rates.getMin(),
            rates.getMax(),
            ratios.getMin(),
            ratios.getMax(),
            bytes(suite, series));
      }
    }
    return table;
  }
}
