package org.topbench.bench.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.topbench.analysis.records.Decimals;
import org.topbench.analysis.records.LearnedEffect;
import org.topbench.analysis.records.ReferenceFormat;
import org.topbench.solver.Result;
import org.topbench.solver.rewards.Effect;
import org.topbench.solver.rewards.Learned;

/** Turns what a run learned, its proof and its simulation into details of its record. */
final class LearningDetails {
  /** The customers whose own effects a run keeps. Seeds and instances add up to a full chart. */
  private static final int KEPT_CUSTOMERS = 4;

  private static final int PLACES = 4;

  /** An effect above this percentage tells only that its base reward is next to nothing. */
  private static final double MAX_PERCENT = 1e9;

  private LearningDetails() {}

  public static Map<String, String> of(Result result) {
    Map<String, String> details = new TreeMap<>();
    if (result.learned().isPresent() && result.learned().get().visits() > 0) {
      Learned learned = result.learned().get();
      details.put("observed", Long.toString(learned.observations()));
      details.put("estimate", Decimals.rounded(learned.planReward().value(), PLACES));
      details.put(LearnedEffect.PATTERN, inPercent(learned.pattern()));
      details.put(LearnedEffect.CUSTOMERS, inPercent(spreadOver(learned.customers())));
      details.values().removeIf(String::isEmpty);
    }
    if (result.provenOptimal()) {
      details.put(ReferenceFormat.PROVEN, "true");
    }
    result.simulated().map(Conditions::details).ifPresent(details::putAll);
    return details;
  }

  private static List<Effect> spreadOver(Map<Integer, List<Effect>> customers) {
    List<List<Effect>> all = List.copyOf(customers.values());
    int kept = Math.min(KEPT_CUSTOMERS, all.size());
    List<Effect> effects = new ArrayList<>();
    for (int k = 0; k < kept; k++) {
      effects.addAll(all.get(k * all.size() / kept));
    }
    return effects;
  }

  private static String inPercent(List<Effect> effects) {
    List<LearnedEffect> stored = new ArrayList<>();
    for (Effect effect : effects) {
      double learned = 100 * effect.learned().value() / effect.baseReward();
      double truth = 100 * effect.truth().orElse(Double.NaN) / effect.baseReward();
      if (Math.abs(learned) < MAX_PERCENT && Math.abs(truth) < MAX_PERCENT) {
        stored.add(
            new LearnedEffect(effect.kind().name().toLowerCase(Locale.ROOT), learned, truth));
      }
    }
    return LearnedEffect.write(stored);
  }
}
