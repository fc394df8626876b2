package org.topbench.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.topbench.solver.algorithms.Algorithm;
import org.topbench.solver.algorithms.Algorithms;
import org.topbench.solver.bound.Bounds;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.budget.ProgressListener;
import org.topbench.solver.classes.UserClass;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.UpperBound;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Settings;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.rewards.History;
import org.topbench.solver.rewards.RewardModel;
import org.topbench.solver.run.RiskParameters;
import org.topbench.solver.savings.SavingsParameters;
import org.topbench.solver.times.Lateness;
import org.topbench.solver.times.Simulated;
import org.topbench.solver.times.TimeModel;

/**
 * Sets an algorithm up and runs it: {@code Solver.of("lns").seed(7).solve(instance)}. The setters
 * change this solver and return it. Once set up, it can solve on several threads at once.
 */
public final class Solver {
  private static final int MAX_THREADS = 1024;

  private final Engine engine;
  private final String name;
  private final List<Parameter> parameters;
  private final Set<Trait> traits;
  private Settings settings;
  private Budget budget;
  private long seed = 1;
  private int threads = 1;
  private Optional<RewardModel> rewards = Optional.empty();
  private Optional<TimeModel> times = Optional.empty();
  private Lateness lateness = Lateness.FORFEIT;
  private OptionalLong draws = OptionalLong.empty();
  private Optional<History> history = Optional.empty();
  private Optional<ProgressListener> listener = Optional.empty();
  private BooleanSupplier cancelled = () -> false;
  private double boundSeconds;

  private Solver(
      Engine engine, String name, List<Parameter> parameters, Set<Trait> traits, Budget budget) {
    this.engine = engine;
    this.name = name;
    this.parameters = parameters;
    this.traits = traits;
    this.budget = budget;
    settings = Settings.defaults(name, parameters);
  }

  /**
   * Returns the built-in names that {@link #of} takes, beside {@code class:NAME} for a {@link
   * Heuristic}.
   */
  public static List<String> algorithms() {
    return Algorithms.names();
  }

  /**
   * Returns an algorithm with its default parameters and budget, seed 1 and one thread.
   *
   * @throws InvalidInputException if there is no such algorithm
   */
  public static Solver of(String algorithm) {
    if (UserClass.isNamedBy(algorithm)) {
      ClassEngine own = new ClassEngine(algorithm);
      return new Solver(own, own.name(), own.parameters(), ClassEngine.TRAITS, Budget.ofSeconds(1));
    }
    Algorithm row = Algorithms.named(algorithm);
    return new Solver(
        new BuiltInEngine(row), row.name(), row.parameters(), row.traits(), row.defaultBudget());
  }

  public String algorithm() {
    return name;
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /**
   * Returns each parameter's value as canonical text. Under static times, a slack or reliability of
   * 0 is left out. So are the savings heuristics' distribution, beta-max, beta-draw and candidates
   * at their defaults, and what their distribution has no use for.
   */
  public Map<String, String> settings() {
    Map<String, String> values = new LinkedHashMap<>(settings.asMap());
    if (times.isEmpty() && engine instanceof BuiltInEngine) {
      values.remove(RiskParameters.SLACK.name(), "0");
      values.remove(RiskParameters.RELIABILITY.name(), "0");
    }
    if (engine instanceof BuiltInEngine) {
      SavingsParameters.unsaid(settings).forEach(values::remove);
    }
    return Collections.unmodifiableMap(values);
  }

  /**
   * Sets one of the algorithm's {@link #parameters} to a number, a boolean or a word.
   *
   * @throws InvalidInputException if it has no such parameter, or the value is out of range
   */
  public Solver with(String parameter, Object value) {
    Settings changed = settings.with(parameter, value.toString());
    if (engine instanceof BuiltInEngine) {
      SavingsParameters.requireClasses(changed);
    }
    settings = changed;
    return this;
  }

  public Budget budget() {
    return budget;
  }

  public Solver budget(Budget budget) {
    this.budget = budget;
    return this;
  }

  public Solver seed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Sets the threads. With a budget of iterations alone, they do not change the routes. */
  public Solver threads(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InvalidInputException(
          "threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    this.threads = threads;
    return this;
  }

  /** Sets the black box that values the plan, and that a learning algorithm may sample. */
  public Solver rewards(RewardModel model) {
    rewards = Optional.of(model);
    return this;
  }

  /**
   * Sets the black box of times, under which the plan is simulated, and which a learning algorithm
   * may sample. A listener then hears of the result alone, since no earlier plan is simulated.
   */
  public Solver times(TimeModel model) {
    times = Optional.of(model);
    return this;
  }

  /** Sets what a late route pays, which by default is nothing. */
  public Solver late(Lateness rule) {
    lateness = rule;
    return this;
  }

  /** Fixes the draws of the result's {@link Simulation}. */
  public Solver draws(long count) {
    draws = OptionalLong.of(Simulation.requireDraws(count));
    return this;
  }

  /**
   * Sets past visits to learn from. Without a black box they are all that the learner sees.
   *
   * @throws InvalidInputException if the algorithm does not learn
   */
  public Solver history(History log) {
    if (!has(Trait.LEARNING)) {
      throw new InvalidInputException(
          algorithm() + " does not learn, so it cannot use a history; choose lns-lh or br-lh");
    }
    history = Optional.of(log);
    return this;
  }

  /**
   * Spends up to so many further seconds, on one thread, on the result's {@link Result#upperBound}.
   * Solving is then refused under a black box or a history, since the bound is on base rewards in
   * nominal times.
   */
  public Solver bound(double seconds) {
    if (!(seconds > 0 && Double.isFinite(seconds))) {
      throw new InvalidInputException(
          "the time for a bound must be above 0 seconds, not " + seconds);
    }
    boundSeconds = seconds;
    return this;
  }

  public Solver onProgress(ProgressListener listener) {
    this.listener = Optional.of(listener);
    return this;
  }

  /** Stops with the best plan so far once {@code cancelled} is true. Any thread may poll it. */
  public Solver cancelWhen(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
    return this;
  }

  /**
   * Returns the best plan that the algorithm finds within its budget.
   *
   * @throws NoPlanException if it has none that visits every mandatory stop
   */
  public Result solve(Instance instance) {
    return solveOnce(instance, List.of(budget)).get(0);
  }

  /**
   * Returns a result for each budget, as separate calls of {@link #solve} would. A {@link
   * Trait#RESUMABLE} algorithm serves a rising series of budgets from one run.
   */
  public List<Result> solveEach(Instance instance, List<Budget> budgets) {
    List<Result> results = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= budgets.size(); next++) {
      if (next == budgets.size()
          || !has(Trait.RESUMABLE)
          || !budgets.get(next - 1).within(budgets.get(next))) {
        results.addAll(solveOnce(instance, budgets.subList(first, next)));
        first = next;
      }
    }
    return results;
  }

  private List<Result> bounded(Instance instance, List<Result> results) {
    Result best = Collections.max(results, Comparator.comparingDouble(Result::reward));
    UpperBound found =
        best.provenOptimal()
            ? best.upperBound().orElseThrow()
            : new Bounding(boundSeconds, cancelled).of(instance, best.solution());
    UpperBound least = best.upperBound().filter(own -> own.value() < found.value()).orElse(found);
    return results.stream().map(result -> new Result(result, least)).toList();
  }

  private List<Result> solveOnce(Instance instance, List<Budget> rising) {
    if (boundSeconds > 0 && (rewards.isPresent() || times.isPresent() || history.isPresent())) {
      throw Bounds.notStatic();
    }
    List<Result> results =
        engine.solve(
            instance,
            rising,
            new Engine.Setup(
                settings,
                seed,
                threads,
                rewards,
                times,
                lateness,
                history,
                listener.filter(any -> times.isEmpty()),
                cancelled));
    if (times.isEmpty()) {
      return boundSeconds > 0 ? bounded(instance, results) : results;
    }
    Simulation simulation = Simulation.of(times.get()).late(lateness).seed(seed);
    rewards.ifPresent(simulation::rewards);
    draws.ifPresent(simulation::draws);
    List<Result> valued = new ArrayList<>();
    for (Result result : results) {
      Simulated value = simulation.value(instance, result.solution());
      listener.ifPresent(
          each -> each.improved(result.iterations(), result.seconds(), value.expectedReward()));
      valued.add(result.valuedAs(value));
    }
    return valued;
  }
}
