package org.topbench.bench.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.topbench.analysis.records.Decimals;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.text.Numbers;
import org.topbench.instances.problem.BestKnown;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.problem.Wording;
import org.topbench.instances.text.Words;
import org.topbench.solver.Result;
import org.topbench.solver.model.Call;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.UpperBound;
import org.topbench.solver.model.Vehicle;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.rewards.Effect;
import org.topbench.solver.rewards.Estimate;
import org.topbench.solver.rewards.Learned;
import org.topbench.solver.times.Lateness;

/** A plan for a person to read. */
public final class PlanText {
  private static final int SIGNIFICANT_DIGITS = 4;

  private PlanText() {}

  /** Returns the lines of the reward, with its proof or bound. */
  public static List<String> headline(Answer answer) {
    List<String> lines = new ArrayList<>();
    Result result = answer.result();
    Instance instance = answer.instance();
    long customers = IntStream.range(0, instance.size()).filter(instance::isCustomer).count();
    long visited =
        answer.routes().stream().flatMap(List::stream).filter(instance::isCustomer).count();
    lines.add(
        (answer.problem().name() + ": reward " + Decimals.plain(result.reward()))
            + (" from " + visited + " of " + Figures.counted(customers, "customer"))
            + (result.provenOptimal() && answer.rewards().isEmpty() ? ", proven optimal" : ""));
    result
        .upperBound()
        .filter(any -> !result.provenOptimal())
        .ifPresent(bound -> lines.add(bound(bound, answer)));
    return lines;
  }

  public static List<String> lines(Answer answer) {
    List<String> lines = new ArrayList<>(headline(answer));
    Result result = answer.result();
    if (answer.problem().conventions().countsVisits()) {
      lines.add("Each place is worth 1, since the table has no rewards");
    }
    if (result.simulated().isPresent()) {
      lines.add(
          "Expected reward "
              + Figures.estimate(result.simulated().get())
              + " under "
              + answer.rewards().map(name -> name + " with ").orElse("")
              + answer.times().orElseThrow()
              + " times"
              + (answer.late() == Lateness.KEEP ? ", where a late route keeps what it has" : ""));
    } else if (result.expectedReward().isPresent()) {
      lines.add(
          ("Expected reward " + Figures.of(result.expectedReward().getAsDouble()))
              + (" under " + answer.rewards().orElseThrow())
              + (result.provenOptimal() ? ", proven optimal" : ""));
    }
    answer.problem().bestKnown().ifPresent(known -> lines.add(gap(known, result.reward())));
    lines.add(effort(answer));
    lines.add("");
    answer.whyEmpty().ifPresent(why -> lines.add("The plan is empty: " + why + "."));
    addRoutes(answer, lines);
    result
        .learned()
        .filter(learned -> learned.visits() > 0 || answer.times().isEmpty())
        .ifPresent(learned -> addLearned(learned, lines));
    result
        .learnedTimes()
        .filter(times -> times.trips() > 0)
        .ifPresent(
            times ->
                lines.addAll(
                    List.of(
                        "",
                        "Learned from "
                            + Figures.counted(times.trips(), "trip")
                            + ": they took "
                            + Figures.of(times.factor())
                            + " times their nominal time.")));
    return lines;
  }

  private static String onTime(Answer answer, int route) {
    return answer
        .onTime()
        .map(
            chances ->
                ", on time in "
                    + (answer.times().isEmpty() ? "an estimated " : "")
                    + Figures.chance(chances.get(route)))
        .orElse("");
  }

  private static void addRoutes(Answer answer, List<String> lines) {
    Problem problem = answer.problem();
    List<Integer> vehicles = answer.vehicles();
    for (int route = 0; route < vehicles.size(); route++) {
      Vehicle vehicle = answer.instance().vehicle(vehicles.get(route));
      List<Call> calls = answer.calls(route);
      lines.add(
          "Route "
              + (route + 1)
              + (answer.namesVehicles() ? " (" + answer.vehicleName(vehicles.get(route)) + ")" : "")
              + (": reward " + Figures.of(answer.reward(route)))
              + (", time "
                  + Figures.time(problem, answer.duration(route))
                  + " of "
                  + Figures.time(problem, vehicle.tmax()))
              + onTime(answer, route)
              + (Double.isFinite(vehicle.capacity())
                  ? ", load "
                      + Figures.of(calls.get(calls.size() - 1).load())
                      + " of "
                      + Figures.of(vehicle.capacity())
                  : ""));
      lines.addAll(
          answer.scheduled()
              ? Timetable.lines(answer, route)
              : List.of(
                  "  " + String.join(problem.names().given() ? " > " : " ", answer.names(route))));
    }
    if (answer.namesVehicles() && vehicles.size() < answer.instance().vehicles()) {
      lines.add(
          "Unused: "
              + Words.list(
                  IntStream.range(0, answer.instance().vehicles())
                      .filter(index -> !vehicles.contains(index))
                      .mapToObj(answer::vehicleName)
                      .toList()));
    }
  }

  private static String bound(UpperBound bound, Answer answer) {
    double reward = answer.result().reward();
    double known = answer.problem().bestKnown().map(BestKnown::ceiling).orElse(bound.value());
    double percent = RunRecord.gapPercent(bound.value(), reward);
    return "Reward %s, at most %s (%s%%)%s%s"
        .formatted(
            Numbers.natural(reward),
            Numbers.atMost(bound.value()),
            percent < 0.1 ? Numbers.gap(percent) : Numbers.fixed(percent, 1),
            bound.relaxed().isEmpty()
                ? ""
                : "; the bound relaxes " + Words.list(Wording.relaxed(bound)),
            known < bound.value() ? "; the catalogue's bound is " + Numbers.atMost(known) : "");
  }

  static String gap(BestKnown known, double reward) {
    double percent = RunRecord.gapPercent(known.value(), reward);
    return (known.proven() ? "Proven static optimum " : "Best-known static value ")
        + (Decimals.plain(known.value()) + ", gap " + Figures.of(percent) + "%");
  }

  private static String effort(Answer answer) {
    Result result = answer.result();
    return answer.solver().algorithm()
        + (answer.solver().has(Trait.SEEDED) ? ", seed " + answer.seed() : "")
        + (": " + Figures.counted(result.iterations(), "iteration"))
        + (" in " + Decimals.rounded(result.seconds(), 3) + " s")
        + (answer.interrupted() ? ", interrupted" : "")
        + (answer.solver().algorithm().equals("exact") ? whyUnproven(answer) : "");
  }

  private static String whyUnproven(Answer answer) {
    if (answer.times().isPresent()) {
      return "; it plans for the nominal times, so it proves nothing under --times";
    }
    if (Double.parseDouble(answer.solver().settings().getOrDefault("slack", "0")) > 0) {
      return "; with --slack it proves nothing about the full tmax";
    }
    return answer.result().provenOptimal()
        ? ""
        : "; it stopped before a proof, so the plan is unproven";
  }

  private static void addLearned(Learned learned, List<String> lines) {
    lines.add("");
    lines.add("Learned from " + Figures.counted(learned.visits(), "visit") + ":");
    lines.add(
        "  estimated reward of this plan: "
            + withInterval(learned.planReward(), learned.planReward().value()));
    for (Effect effect : learned.pattern()) {
      lines.add(
          "  "
              + effect.kind().description()
              + ": "
              + withInterval(effect.learned(), effect.baseReward()));
    }
    if (!learned.pattern().isEmpty()) {
      String base = Figures.of(learned.pattern().get(0).baseReward());
      lines.add(
          "  The effects are for this plan's average customer, whose base reward is " + base + ".");
    }
  }

  /** Rounds on the scale of {@code base}, far below which an estimate is only noise. */
  private static String withInterval(Estimate estimate, double base) {
    int places = Math.max(0, SIGNIFICANT_DIGITS - (int) Math.ceil(Math.log10(base > 0 ? base : 1)));
    String value = Decimals.rounded(estimate.value(), places);
    double margin = estimate.margin().orElse(Double.NaN);
    if (!Double.isFinite(margin)) {
      return value;
    }
    return (value + " (95% interval " + Decimals.rounded(estimate.value() - margin, places))
        + (" to " + Decimals.rounded(estimate.value() + margin, places) + ")");
  }
}
