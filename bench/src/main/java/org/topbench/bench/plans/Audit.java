package org.topbench.bench.plans;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Decimals;
import org.topbench.analysis.records.ReferenceFormat;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.text.Numbers;
import org.topbench.bench.experiment.Conditions;
import org.topbench.bench.experiment.StoredPlan;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.solutions.SolutionFile;
import org.topbench.solver.model.Solution;

/** Holds stored runs against their instances, one at a time. */
public final class Audit {
  private static final int FAULTS_SHOWN = 20;

  private final Function<String, Problem> instances;
  private final Function<Configuration, Optional<Conditions>> blackBoxes;
  private final Map<String, Optional<Conditions>> models = new HashMap<>();
  private final Set<String> checkedInstances = new HashSet<>();
  private final Map<String, Double> best = new HashMap<>();
  private final List<String> faults = new ArrayList<>();
  private long checked;
  private long references;
  private long wrong;
  private long failed;
  private long withoutRoutes;
  private long unvalued;

  /** Takes the instance of each name, and a configuration's black boxes if they may be loaded. */
  public Audit(
      Function<String, Problem> instances,
      Function<Configuration, Optional<Conditions>> blackBoxes) {
    this.instances = instances;
    this.blackBoxes = blackBoxes;
  }

  /** Counts a run, and notes it if its routes do not bear its figures out. */
  public void check(RunRecord run) {
    failed += run.failed() ? 1 : 0;
    withoutRoutes += run.failed() || run.routes().kept() ? 0 : 1;
    if (run.failed() || !run.routes().kept()) {
      return;
    }
    checked++;
    checkedInstances.add(run.instance());
    inspect(run, "");
  }

  /**
   * Does the same for the reference solutions that have a plan. Then it holds the upper bounds
   * against all the plans that have passed.
   */
  public void checkReferences(Collection<RunRecord> rows) {
    for (RunRecord run : rows) {
      if (run.routes().kept()) {
        references++;
        inspect(run, "the reference solution ");
      }
    }
    for (RunRecord run : rows) {
      String bound = run.details().get(ReferenceFormat.BOUND);
      double reward = best.getOrDefault(run.instance(), 0.0);
      if (bound != null
          && ReferenceFormat.number(run, ReferenceFormat.BOUND).orElse(-1)
              < reward * (1 - Verdict.RELATIVE_TOLERANCE)) {
        note(
            "the upper bound on %s is %s, but a plan collects %s"
                .formatted(run.instance(), bound, Decimals.plain(reward)));
      }
    }
  }

  private void note(String fault) {
    if (wrong++ < FAULTS_SHOWN) {
      faults.add(fault);
    }
  }

  private void inspect(RunRecord run, String kind) {
    StoredPlan.of(run)
        .map(plan -> fault(run, plan))
        .orElse(Optional.of("its routes are damaged"))
        .ifPresentOrElse(
            fault -> note(kind + run.key() + ": " + fault),
            () -> best.merge(run.instance(), run.reward(), Math::max));
  }

  private Optional<String> fault(RunRecord run, Solution solution) {
    Map<SolutionFile.Figure, Double> claims =
        new EnumMap<>(Map.of(SolutionFile.Figure.REWARD, run.reward()));
    Optional<Conditions> model = Optional.empty();
    if (run.configuration().dynamic()) {
      model =
          models.computeIfAbsent(
              run.configuration().blackBox(), any -> blackBoxes.apply(run.configuration()));
      claims.put(SolutionFile.Figure.EXPECTED_REWARD, run.value());
      unvalued += model.isEmpty() ? 1 : 0;
    }
    Problem problem = instances.apply(run.instance());
    Verdict verdict =
        Verdict.of(
            problem,
            new SolutionFile(solution, claims, Optional.empty(), Optional.empty(), 0),
            model.flatMap(Conditions::rewards),
            model.flatMap(each -> each.simulation(run.seed())));
    return verdict.passed() ? Optional.empty() : Optional.of(String.join("; ", verdict.lines()));
  }

  public long checked() {
    return checked;
  }

  /** Returns a line for each of the first runs that are wrong. */
  public List<String> faults() {
    return List.copyOf(faults);
  }

  /** Returns what could not be checked. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (withoutRoutes > 0) {
      warnings.add(
          "not checked, since no routes are stored: " + Numbers.count(withoutRoutes, "run"));
    }
    if (unvalued > 0) {
      warnings.add(
          "the expected reward is not checked in "
              + Numbers.count(unvalued, "run")
              + "; name the class: black box with --rewards or --times");
    }
    return warnings;
  }

  public String summary() {
    return (wrong == 0
            ? "feasible, with the stored rewards: "
            : "wrong: " + Numbers.natural((double) wrong) + " of ")
        + Numbers.count(checked, "run")
        + (references == 0 ? "" : " and " + Numbers.count(references, "reference solution"))
        + " on "
        + Numbers.count(checkedInstances.size(), "instance")
        + (failed == 0
            ? ""
            : "; stored as failed, without a plan: " + Numbers.count(failed, "run"));
  }
}
