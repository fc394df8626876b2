package org.topbench.analysis.throughput;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.XyPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.page.Question;
import org.topbench.analysis.records.Measurement;
import org.topbench.analysis.records.SpeedComparison;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.RatioTest;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** Whether one build or JVM is faster than another that took turns with it. */
final class SidesChapter {
  private static final double PAIRS_OFFSET = 0.25;

  private final BenchmarkRun run;
  private final List<Measurement> candidates;
  private final CaseNames names;

  SidesChapter(BenchmarkRun run) {
    this.run = run;
    candidates =
        run.measurements().stream()
            .filter(
                each -> each.annotations().comparison().filter(SpeedComparison::sides).isPresent())
            .toList();
    names = new CaseNames(candidates);
  }

  private static SpeedComparison comparison(Measurement measurement) {
    return measurement.annotations().comparison().orElseThrow();
  }

  void write(Page page, String source) {
    if (candidates.isEmpty()) {
      return;
    }
    SpeedComparison first = comparison(candidates.get(0));
    Chapter chapter = page.chapter("Beside " + first.baseline() + source);
    warn(
        page,
        each -> comparison(each).differentPlans(),
        "The sides make different plans from one seed, so they do different work, in %s. Compare their rewards too.");
    warn(
        page,
        this::allocatesMore,
        "The candidate allocates more than " + first.baseline().replace("%", "%%") + " in %s.");
    figure(chapter, first);
    String who =
        Sentences.list(
                candidates.stream().map(each -> comparison(each).candidate()).distinct().toList())
            .replace(" and ", " or ");
    chapter.answer(
        Question.CHANGE, "Is " + who + " faster than " + first.baseline() + "?", answer());
    candidates.forEach(each -> chapter.finding(sentence(each)));
    chapter.table(table());
  }

  private void warn(Page page, Predicate<Measurement> applies, String format) {
    List<String> cases = candidates.stream().filter(applies).map(Measurement::described).toList();
    if (!cases.isEmpty()) {
      page.warn(format.formatted(Sentences.list(cases)));
    }
  }

  private Optional<Measurement> baselineOf(Measurement candidate) {
    String name =
        run.baseline().isEmpty()
            ? candidate.with(Measurement.SIDE, comparison(candidate).baseline()).name()
            : candidate.name();
    return (run.baseline().isEmpty() ? run.measurements() : run.baseline())
        .stream().filter(each -> each.name().equals(name)).findFirst();
  }

  private boolean allocatesMore(Measurement candidate) {
    return baselineOf(candidate)
        .filter(before -> candidate.allocation().exceeds(before.allocation()))
        .isPresent();
  }

  /** Leads with what matters most: a loss, then a doubt, then a gain. */
  private String answer() {
    if (candidates.size() == 1) {
      return sentence(candidates.get(0));
    }
    List<String> counts = new ArrayList<>();
    List<Measurement> leading = new ArrayList<>();
    for (RatioTest.Verdict verdict : RatioTest.Verdict.values()) {
      List<Measurement> members =
          candidates.stream().filter(each -> comparison(each).verdict() == verdict).toList();
      members.stream()
          .max(
              Comparator.comparingDouble(
                  each -> Math.abs(Math.log(comparison(each).ratio().estimate()))))
          .ifPresent(leading::add);
      if (!members.isEmpty()) {
        String word = verdict == RatioTest.Verdict.SAME ? "the same" : verdict.toString();
        counts.add(members.size() + (members.size() == 1 ? " is " : " are ") + word);
      }
    }
    return "Of %s comparisons, %s. %s"
        .formatted(candidates.size(), Sentences.list(counts), sentence(leading.get(0)));
  }

  private static String sentence(Measurement measurement) {
    SpeedComparison comparison = comparison(measurement);
    Interval ratio = comparison.ratio();
    String evidence =
        "in %s, %s makes %s%% %s operations a second than %s (ratio %s, %s)."
            .formatted(
                measurement.with(Measurement.SIDE, "").described(),
                comparison.candidate(),
                Numbers.fixed(100 * Math.abs(ratio.estimate() - 1), 1),
                ratio.estimate() < 1 ? "fewer" : "more",
                comparison.baseline(),
                Numbers.fixed(ratio.estimate(), 3),
                ratio.isBounded()
                    ? "95% CI " + Sentences.range(ratio, 3)
                    : "too few pairs for an interval");
    return switch (comparison.verdict()) {
      case SLOWER -> "Slower: " + evidence;
      case FASTER -> "Faster: " + evidence;
      case SAME ->
          "The same within "
              + Numbers.natural(100 * comparison.test().threshold())
              + "%: "
              + evidence;
      case UNDECIDED -> "Undecided: " + evidence + " " + comparison.advice();
    };
  }

  private void figure(Chapter chapter, SpeedComparison first) {
    List<String> rows =
        candidates.stream()
            .map(each -> names.of(each) + ": " + comparison(each).verdict())
            .toList();
    XyPlot plot =
        new XyPlot(
            Axis.linear("Change in throughput against " + first.baseline() + " (%)"),
            Axis.categories("", rows));
    double threshold = 100 * first.test().threshold();
    plot.verticalLine("Threshold", -threshold).verticalLine("", threshold);
    for (int row = 0; row < rows.size(); row++) {
      SpeedComparison comparison = comparison(candidates.get(row));
      Interval ratio = comparison.ratio();
      plot.horizontalInterval(
          "Mean, with its 95% interval",
          new Interval(change(ratio.estimate()), change(ratio.low()), change(ratio.high())), row);
      double[] pairs = comparison.pairs().stream().mapToDouble(SidesChapter::change).toArray();
      double[] heights = new double[pairs.length];
      Arrays.fill(heights, row + PAIRS_OFFSET);
      plot.points("A pair of forks", pairs, heights);
    }
    chapter.figure(
        "speed-ratios",
        candidates.get(0).suite()
            + names.shared(candidates.get(0).with(Measurement.SIDE, ""))
            + " · JMH, forks in turns, "
            + candidates.get(0).effort()
            + " · fixed seed",
        "Left of 0 is slower. The two sides' forks took turns, so the machine's drift hit both alike. The intervals hold together"
            + (first.test().sequential() ? ", and allow for having looked after every pair." : "."),
        plot);
  }

  private static double change(double ratio) {
    return 100 * (ratio - 1);
  }

  private Table table() {
    Table table =
        new Table("speed-ratios", "Each candidate's throughput over its baseline's.")
            .text("Case")
            .text("Verdict")
            .interval("Ratio")
            .group("Ratio")
            .number("Pairs")
            .group("Operations per second")
            .number("Baseline", Numbers::significant)
            .number("Candidate", Numbers::significant)
            .group("Bytes per operation")
            .number("Baseline", 0)
            .number("Candidate", 0)
            .group("")
            .text("Plans");
    for (Measurement each : candidates) {
      SpeedComparison comparison = comparison(each);
      Optional<Measurement> baseline = baselineOf(each);
      table.row(
          names.of(each),
          comparison.verdict().toString(),
          comparison.ratio(),
          comparison.pairs().size(),
          baseline.map(Measurement::speed).orElse(Double.NaN),
          each.speed(),
          baseline.map(other -> other.allocation().measurable()).orElse(Double.NaN),
          each.allocation().measurable(),
          comparison
              .samePlans()
              .map(same -> same ? "the same" : "different")
              .orElse("not compared"));
    }
    return table;
  }
}
