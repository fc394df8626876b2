package org.topbench.analysis.report.learning;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.page.Section;
import org.topbench.analysis.results.Results;

/** What learning gains under each black box. */
public final class LearningSection implements Section {
  /** Black boxes beyond this many are left to the tables. */
  private static final int MOST_BOXES = 8;

  @Override
  public void write(Results results, Page page) {
    List<LearningCurves> found = LearningCurves.find(results);
    Map<String, LearningCurves> leading = leading(found);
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
    chapter.table(GainTables.optima(results)).table(GainTables.ablation(gains));
    Map<String, EffectSample> effects = EffectSample.byBlackBox(results);
    Set<String> boxes = new LinkedHashSet<>(leading.keySet());
    boxes.addAll(effects.keySet());
    // The black box with most to learn comes first, and gives the answer.
    ToDoubleFunction<String> ceiling =
        box ->
            Optional.ofNullable(leading.get(box))
                .map(LearningCurves::ceiling)
                .filter(Double::isFinite)
                .orElse(0.0);
    for (String box :
        boxes.stream()
            .limit(MOST_BOXES)
            .sorted(Comparator.comparingDouble(ceiling).reversed())
            .toList()) {
      Optional<LearningCurves> curves = Optional.ofNullable(leading.get(box));
      boolean curved = curves.isPresent() && curves.get().drawCurves(chapter);
      Chapter details = chapter.details("More on " + box + ": Figure 3 and the learned effects");
      curves.ifPresent(each -> each.write(chapter, details, curved));
      Optional.ofNullable(effects.get(box)).ifPresent(sample -> sample.write(results, details));
    }
    List<Gain> steered = gains.stream().filter(gain -> Learners.steers(gain.learner())).toList();
    if (steered.size() > headlines.size()) {
      chapter
          .details("Every learner and number of observations")
          .table(GainTables.shares("learning-curves", "The learning curves' points.", steered));
    }
  }

  /** Returns each black box's curves with the stronger search, and then of the most runs. */
  private static Map<String, LearningCurves> leading(List<LearningCurves> found) {
    Comparator<LearningCurves> weight =
        Comparator.comparing(
                (LearningCurves curves) -> curves.oracle().algorithm().equals("lns-lh"))
            .thenComparingLong(curves -> curves.results().runs(curves.oracle()));
    Map<String, LearningCurves> leading = new LinkedHashMap<>();
    found.forEach(curves -> leading.merge(curves.blackBox(), curves, BinaryOperator.maxBy(weight)));
    return leading;
  }
}
