package org.topbench.analysis.report.learning;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.page.Question;
import org.topbench.analysis.page.Section;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.LearnedEffect;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.tables.Table;

/** What learning gains under each black box. */
public final class LearningSection implements Section {
  /** Black boxes beyond this many are left to the tables. */
  private static final int MOST_BOXES = 8;

  /** Of a black box's configurations, the last in this order has its effects drawn. */
  private static final Comparator<Configuration> SHOWN_EFFECTS =
      Comparator.comparing((Configuration each) -> Learners.name(each).equals("pooled"))
          .thenComparing(each -> each.algorithm().equals("lns-lh"))
          .thenComparing(Learners::steers)
          .thenComparing(each -> each.iterations().isPresent())
          .thenComparingDouble(Learners::observations)
          .thenComparing(Configuration::toString);

  private final Map<String, EffectSample> effects = new TreeMap<>();

  @Override
  public void observe(RunRecord run) {
    Configuration configuration = run.configuration();
    // The paper's own experiment has a section of its own.
    boolean papers =
        configuration.algorithm().equals("br-lh") && Learners.name(configuration).equals("mean");
    if (papers || !run.details().containsKey(LearnedEffect.PATTERN)) {
      return;
    }
    EffectSample kept = effects.get(configuration.blackBox());
    if (kept == null
        || (!kept.configuration().equals(configuration)
            && SHOWN_EFFECTS.compare(configuration, kept.configuration()) > 0)) {
      kept = new EffectSample(configuration);
      effects.put(configuration.blackBox(), kept);
    }
    if (kept.configuration().equals(configuration)) {
      kept.add(run);
    }
  }

  @Override
  public void write(Results results, Page page) {
    List<LearningCurves> found = LearningCurves.find(results);
    Map<String, LearningCurves> leading = leading(results, found);
    Chapter chapter = page.chapter("What learning gains");
    List<Gain> gains = found.stream().flatMap(curves -> curves.gains().stream()).toList();
    List<Gain> headlines =
        leading.values().stream().flatMap(curves -> curves.headlines().stream()).toList();
    if (!headlines.isEmpty()) {
      chapter
          .text(
              "The static plan comes from the same search without learning, under the same black box, budget and seeds. The oracle is that search given the expected rewards: a yardstick, which a learner can pass by luck. The share of the gain is (learner − static plan) / (oracle − static plan), in expected reward summed over the instances.")
          .table(GainTables.shares("learning-gains", "What each learner gains.", headlines));
    }
    for (Table table : List.of(GainTables.optima(results), GainTables.ablation(results, gains))) {
      if (table.size() > 0) {
        chapter.table(table);
      }
    }
    Set<String> boxes = new LinkedHashSet<>(leading.keySet());
    boxes.addAll(effects.keySet());
    // The black box with most to learn comes first, and gives the answer.
    boxes.stream()
        .limit(MOST_BOXES)
        .sorted(
            Comparator.comparingDouble(
                box ->
                    -Optional.ofNullable(leading.get(box))
                        .map(curves -> new LearningView(results, curves).ceiling())
                        .filter(Double::isFinite)
                        .orElse(0.0)))
        .forEach(box -> writeBox(results, chapter, box, Optional.ofNullable(leading.get(box))));
    List<Gain> steered = gains.stream().filter(gain -> Learners.steers(gain.learner())).toList();
    if (steered.size() > headlines.size()) {
      chapter
          .details("Every learner and number of observations")
          .table(GainTables.shares("learning-curves", "The learning curves' points.", steered));
    }
  }

  /** Returns each black box's curves with the stronger search, and then of the most runs. */
  private static Map<String, LearningCurves> leading(Results results, List<LearningCurves> found) {
    Comparator<LearningCurves> weight =
        Comparator.comparing(
                (LearningCurves curves) -> curves.oracle().algorithm().equals("lns-lh"))
            .thenComparingLong(curves -> Learners.runs(results, curves.oracle()));
    return found.stream()
        .collect(
            Collectors.toMap(
                LearningCurves::blackBox,
                curves -> curves,
                BinaryOperator.maxBy(weight),
                LinkedHashMap::new));
  }

  private void writeBox(
      Results results, Chapter chapter, String box, Optional<LearningCurves> curves) {
    Optional<LearningView> view = curves.map(each -> new LearningView(results, each));
    boolean curved = view.isPresent() && view.get().drawCurves(chapter);
    Chapter details = chapter.details("More on " + box + ": Figure 3 and the learned effects");
    view.ifPresent(
        each -> {
          chapter.finding(each.finding());
          each.compareLearners(details);
          each.drawFigure3(details);
          (curved ? chapter : details)
              .answer(Question.LEARNING, "What does learning gain?", each.answer());
        });
    Optional.ofNullable(effects.get(box)).ifPresent(sample -> sample.write(results, details));
  }
}
