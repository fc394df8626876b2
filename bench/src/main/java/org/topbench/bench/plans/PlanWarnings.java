package org.topbench.bench.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.Words;
import org.topbench.solver.Solver;
import org.topbench.solver.bound.ColumnGeneration;
import org.topbench.solver.model.Call;
import org.topbench.solver.model.Instance;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.WideWindows;
import org.topbench.solver.search.RewardScale;
import org.topbench.solver.search.large.LargeSearch;
import org.topbench.solver.times.Lateness;

/** What a planner should hear before a feasible plan is driven. */
public final class PlanWarnings {
  /** A route that is on time less often than this is nearly always late. */
  private static final double RARELY = 0.1;

  /** The visits from which a plan gains much by the search for large plans. */
  private static final int MANY_VISITS = 600;

  private PlanWarnings() {}

  public static List<String> of(Answer answer) {
    List<String> warnings = new ArrayList<>();
    List<Double> chances = answer.onTime().orElse(List.of());
    for (int route = 0; route < chances.size(); route++) {
      String name = "route " + (route + 1);
      String chance = Figures.chance(chances.get(route));
      if (chances.get(route) < answer.share("reliability")) {
        warnings.add(
            name
                + " misses --reliability: it is on time in "
                + chance
                + "; more observations or fewer mandatory stops may help");
      } else if (chances.get(route) < RARELY && answer.late() == Lateness.FORFEIT) {
        warnings.add(
            name
                + " is nearly always late, and then pays nothing: it is on time in "
                + chance
                + "; try "
                + remedy(answer.solver()));
      }
    }
    pastClosing(answer).ifPresent(warnings::add);
    slowSearch(answer).ifPresent(warnings::add);
    if (answer.result().upperBound().isPresent()
        && !answer.result().provenOptimal()
        && !ColumnGeneration.takes(new Network(answer.instance()))) {
      warnings.add(
          "past "
              + ColumnGeneration.MOST_CUSTOMERS
              + " reachable customers, or fewer with many types of vehicle, the bound is a quick one, and may lie far above the optimum");
    }
    return warnings;
  }

  /** Says where the search for large plans cannot be used, or is slowed. */
  private static Optional<String> slowSearch(Answer answer) {
    if (!answer.solver().algorithm().startsWith("lns")
        || answer.routes().stream().mapToInt(List::size).sum() < MANY_VISITS) {
      return Optional.empty();
    }
    boolean learned =
        answer.solver().has(Trait.LEARNING)
            && (answer.rewards().isPresent() || answer.result().learnedTimes().isPresent());
    Network network = new Network(answer.instance());
    boolean wide = new WideWindows(network).many();
    Plan plan = network.plan(answer.result().solution());
    return LargeSearch.obstacle(network, plan, RewardScale.of(network, plan))
        .or(() -> Optional.of("this many places have wide windows").filter(any -> wide))
        .or(() -> Optional.of("a visit's value depends on its route").filter(any -> learned))
        .map(
            cause ->
                "a plan of this size improves slowly where "
                    + cause
                    + ", so a longer --time is likely to pay");
  }

  private static String remedy(Solver solver) {
    if (!solver.has(Trait.LEARNING)) {
      return "--algorithm lns-lh, which learns the times, or a margin such as --slack 0.2";
    }
    return "mean".equals(solver.settings().get("learner"))
        ? "--learner pooled, which also learns of legs that it has not driven"
        : "--reliability 0.9, or more --observations";
  }

  /** The benchmarks mean a window so, but a planner, whose places have names, may not. */
  private static Optional<String> pastClosing(Answer answer) {
    Instance instance = answer.instance();
    Problem problem = answer.problem();
    List<Call> calls =
        IntStream.range(0, problem.names().given() ? answer.routes().size() : 0)
            .boxed()
            .flatMap(route -> answer.calls(route).stream())
            .filter(
                call -> end(instance, call) > instance.close(call.node()) + instance.tolerance())
            .toList();
    return calls.stream()
        .findFirst()
        .map(
            call ->
                ("the visit to "
                        + Words.quote(problem.nodeName(call.node()))
                        + " runs past closing time")
                    + (calls.size() > 1 ? ", as do " + (calls.size() - 1) + " more" : "")
                    + (": it lasts until " + Figures.moment(problem, end(instance, call)))
                    + (", and the place closes at "
                        + Figures.moment(problem, instance.close(call.node())))
                    + "; a window limits only when a visit starts, so take the stay off the closing time to prevent that");
  }

  private static double end(Instance instance, Call call) {
    return call.start() + instance.serviceTime(call.node());
  }
}
