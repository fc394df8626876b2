package org.topbench.bench.cli;

import java.util.List;
import org.topbench.solver.Heuristic;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Solution;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Settings;

/** Users' algorithms that behave in known ways, good and bad. */
public final class Heuristics {
  private Heuristics() {}

  static String named(String name) {
    return "class:" + Heuristics.class.getName() + "$" + name;
  }

  /** Visits the one customer that it is told to. */
  public static class Visits implements Heuristic {
    private static final Parameter CUSTOMER = Parameter.integer("customer", 1, 3, 1, "Which.");
    private static final Parameter OUT = Parameter.flag("out", "Stay at home.");

    @Override
    public List<Parameter> parameters() {
      return List.of(CUSTOMER, OUT);
    }

    @Override
    public Solution solve(
        Instance instance, Settings settings, long seed, Budget budget, Monitor monitor) {
      Solution plan =
          new Solution(
              settings.flag(OUT)
                  ? List.of()
                  : List.of(List.of(0, (int) settings.integer(CUSTOMER), 4)));
      while (monitor.nextIteration()) {
        monitor.improved(plan);
      }
      return plan;
    }
  }

  /** Fails as it is told to. */
  public static class Fails implements Heuristic {
    private static final Parameter HOW =
        Parameter.choice(
            "how",
            List.of("throws", "overflows", "null", "late", "twice", "claims", "unknown", "sleeps"),
            "throws",
            "How.");

    @Override
    public List<Parameter> parameters() {
      return List.of(HOW);
    }

    @Override
    public Solution solve(
        Instance instance, Settings settings, long seed, Budget budget, Monitor monitor) {
      Solution late = new Solution(List.of(List.of(0, 3, 1, 2, 4)));
      switch (settings.text(HOW)) {
        case "throws" -> throw new IllegalStateException("my own bug");
        case "overflows" -> throw new StackOverflowError();
        case "claims" -> monitor.improved(late);
        case "sleeps" -> {
          while (!Thread.interrupted()) {
            java.util.concurrent.locks.LockSupport.park();
          }
        }
        default -> {}
      }
      return switch (settings.text(HOW)) {
        case "null" -> null;
        case "late" -> late;
        case "twice" -> new Solution(List.of(List.of(0, 1, 1, 4)));
        case "unknown" -> new Solution(List.of(List.of(0, 99, 4)));
        default -> new Solution(List.of());
      };
    }
  }

  /** Declares a parameter that a sweep needs for itself. */
  public static class Clashes extends Visits {
    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.flag("seed", "Taken."));
    }
  }
}
