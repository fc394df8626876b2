package org.topbench.bench.throughput;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.text.Sentences;
import org.topbench.bench.experiment.AlgorithmRegistry;
import org.topbench.bench.experiment.Axes;
import org.topbench.bench.experiment.ChangedCode;
import org.topbench.bench.experiment.HangLimit;
import org.topbench.bench.experiment.NamedConfigurations;
import org.topbench.bench.experiment.OptionValues;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.Solver;
import org.topbench.solver.classes.UserClass;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.routes.Network;
import org.topbench.solver.savings.SavingsParameters;

/** The benchmarks that a command's options ask for. An option applies wherever it has an effect. */
public final class BenchmarkChoice {
  private final List<Suite> suites;
  private final List<String> variants;
  private final List<String> algorithms;
  private final Map<String, String> options;
  private final NamedConfigurations named;
  private final AlgorithmRegistry registry;
  private final Set<String> used = new HashSet<>();
  private final List<BenchmarkCase> cases = new ArrayList<>();

  /**
   * Crosses the suites' variants with the options' values. An empty list of names means all.
   *
   * @param given the text of each solver option, as a sweep takes it
   * @param configurations each NAME=SETTINGS
   * @throws InvalidInputException if something that was given would have no effect
   */
  public BenchmarkChoice(
      List<String> suites,
      List<String> variants,
      Map<String, String> given,
      List<String> configurations) {
    this.variants =
        variants.stream()
            .map(name -> UserClass.isNamedBy(name) ? UserClass.canonical(name) : name)
            .toList();
    options = new LinkedHashMap<>(given);
    algorithms =
        values(SolverSetup.ALGORITHM).stream()
            .map(name -> Solver.of(name).algorithm())
            .distinct()
            .toList();
    options.remove(SolverSetup.ALGORITHM);
    named = new NamedConfigurations(configurations, given);
    Map<String, String> every = named.everyValue();
    this.variants.stream()
        .filter(UserClass::isNamedBy)
        .forEach(
            name ->
                every.merge(SolverSetup.ALGORITHM, name, (first, second) -> first + "," + second));
    registry = new AlgorithmRegistry(List.of(), every, ChangedCode.REFUSE, HangLimit.USUAL);
    this.suites =
        suites.isEmpty() ? usualSuites() : suites.stream().map(Suite::named).distinct().toList();
    requireKnownVariants();
    boolean grid = named.grid(registry).isPresent();
    for (Suite suite : this.suites) {
      for (String variant : variantsOf(suite)) {
        if (grid) {
          algorithmsOf(suite, variant).forEach(algorithm -> addGrid(suite, variant, algorithm));
        }
        named.names().forEach(name -> addNamed(suite, variant, name));
      }
    }
    requireEffects();
  }

  private List<String> values(String option) {
    return options.containsKey(option) ? OptionValues.list(option, options.get(option)) : List.of();
  }

  private List<Suite> usualSuites() {
    if (!algorithms.isEmpty() || (!named.names().isEmpty() && variants.isEmpty())) {
      return List.of(Suite.SOLVE);
    }
    return options.containsKey(SolverSetup.THREADS) && variants.isEmpty()
        ? List.of(Suite.THREADS)
        : List.of(Suite.values());
  }

  private void requireKnownVariants() {
    List<String> known =
        suites.stream().flatMap(suite -> variantsOf(suite).stream()).distinct().toList();
    for (String variant : variants) {
      if (!known.contains(variant)) {
        throw new InvalidInputException(
            "there is no variant '" + variant + "' here; choose from " + String.join(", ", known));
      }
    }
  }

  private List<String> variantsOf(Suite suite) {
    Stream<String> usual = suite.variants().stream();
    if (suite == Suite.THREADS && options.containsKey(SolverSetup.THREADS)) {
      usual =
          threadCounts().stream().map(count -> count.equals("1") ? "1-thread" : count + "-threads");
    }
    Stream<String> configured =
        named.names().stream().map(name -> named.configurations(name, registry).get(0).algorithm());
    return Stream.concat(
            usual,
            Stream.of(variants.stream(), algorithms.stream(), configured)
                .flatMap(names -> names.filter(suite::admits)))
        .distinct()
        .toList();
  }

  /** One thread is always measured, since it is the baseline. */
  private List<String> threadCounts() {
    return Stream.concat(
            Stream.of(1),
            values(SolverSetup.THREADS).stream()
                .map(text -> OptionValues.count(SolverSetup.THREADS, text)))
        .distinct()
        .map(String::valueOf)
        .toList();
  }

  /** Returns the algorithms that a variant is to be measured with, if it is chosen at all. */
  private List<String> algorithmsOf(Suite suite, String variant) {
    boolean open = variants.isEmpty() && algorithms.isEmpty();
    if (suite.variantsAreAlgorithms()) {
      return open || variants.contains(variant) || algorithms.contains(variant)
          ? List.of(variant)
          : List.of();
    }
    List<String> fitting = algorithms.stream().filter(algorithm -> runs(suite, algorithm)).toList();
    if (variants.isEmpty() ? !open : !variants.contains(variant)) {
      return variants.isEmpty() ? fitting : List.of();
    }
    return fitting.isEmpty() ? List.of(Suite.SAVINGS) : fitting;
  }

  private static boolean runs(Suite suite, String algorithm) {
    return suite == Suite.THREADS
        ? Suite.ITERATION.variants().contains(algorithm)
        : suite != Suite.SIMULATOR && algorithm.equals(Suite.SAVINGS);
  }

  private void addGrid(Suite suite, String variant, String algorithm) {
    Map<String, String> taken = new LinkedHashMap<>(options);
    taken.keySet().retainAll(suite.options(variant, Solver.of(algorithm)));
    if (suite == Suite.THREADS) {
      taken.putAll(suite.implied(variant));
    }
    Set<String> chosen = Set.copyOf(taken.keySet());
    taken.put(SolverSetup.ALGORITHM, algorithm);
    for (Configuration each : new Axes(taken, registry).inEffect()) {
      add(suite, variant, each, chosen, "");
    }
  }

  /**
   * A whole configuration is measured where all its parameters count. Its time limit never does.
   */
  private void addNamed(Suite suite, String variant, String name) {
    for (Configuration each : named.configurations(name, registry)) {
      Solver defaults = Solver.of(each.algorithm());
      boolean fits =
          suite.variantsAreAlgorithms()
              ? variant.equals(each.algorithm())
              : runs(suite, each.algorithm());
      if (!fits
          || (variants.isEmpty() ? variant.startsWith("textbook") : !variants.contains(variant))) {
        continue;
      }
      Set<String> taken = suite.options(variant, defaults);
      Set<String> chosen = new HashSet<>(each.options().keySet());
      Map<String, String> usual = new HashMap<>(defaults.settings());
      usual.putAll(Map.of("rewards", Configuration.STATIC, SolverSetup.THREADS, "1"));
      usual.keySet().removeAll(options.keySet());
      usual.keySet().removeAll(suite.ownParameters().keySet());
      usual.keySet().removeAll(suite.implied(variant).keySet());
      chosen.removeIf(option -> Objects.equals(usual.get(option), each.options().get(option)));
      if (each.parameters().keySet().stream()
          .allMatch(option -> taken.contains(option) || !chosen.contains(option))) {
        chosen.retainAll(taken);
        chosen.removeIf(option -> suite == Suite.THREADS && option.equals(SolverSetup.THREADS));
        add(suite, variant, each, chosen, name);
      }
    }
  }

  private void add(
      Suite suite, String variant, Configuration configuration, Set<String> chosen, String name) {
    Map<String, String> settings = new TreeMap<>(configuration.options());
    settings.keySet().retainAll(chosen);
    if (SavingsParameters.CYCLE.equals(settings.get("alpha")) && suite.hasOneAlpha(variant)) {
      return;
    }
    for (Map.Entry<String, String> implied : suite.implied(variant).entrySet()) {
      String value = settings.remove(implied.getKey());
      if (value != null && !value.equals(implied.getValue())) {
        if (!suite.allows(variant, implied.getKey(), value)) {
          return;
        }
        settings.put(implied.getKey(), value);
      }
    }
    if (!suite.variantsAreAlgorithms() && !configuration.algorithm().equals(Suite.SAVINGS)) {
      settings.put(SolverSetup.ALGORITHM, configuration.algorithm());
    }
    suite.ownParameters().forEach(settings::putIfAbsent);
    if (configuration.parameter(Suite.BETA).isEmpty()) {
      settings.remove(Suite.BETA);
    }
    chosen.forEach(option -> used.add("--" + option));
    used.addAll(
        List.of(
            "--variant " + variant,
            "--algorithm " + configuration.algorithm(),
            "--configuration " + name,
            "--suite " + suite.label()));
    if (suite == Suite.THREADS) {
      used.add("--" + SolverSetup.THREADS);
    }
    cases.add(new BenchmarkCase(suite, variant, settings, name, Optional.empty(), Mode.Throughput));
  }

  private void requireEffects() {
    Stream.of(
            options.keySet().stream().map("--"::concat),
            variants.stream().map("--variant "::concat),
            algorithms.stream().map("--algorithm "::concat),
            named.names().stream().map("--configuration "::concat))
        .flatMap(Function.identity())
        .filter(option -> !used.contains(option))
        .findFirst()
        .ifPresent(
            option -> {
              List<String> measured =
                  cases.stream().map(BenchmarkCase::describe).distinct().toList();
              throw new InvalidInputException(
                  option
                      + " would have no effect on "
                      + Sentences.list(
                          measured.isEmpty()
                              ? suites.stream().map(suite -> "the suite " + suite.label()).toList()
                              : measured)
                      + ": leave it out, or choose another --suite, --variant or --algorithm");
            });
  }

  public boolean needsInstances() {
    return cases.stream().anyMatch(each -> each.suite() != Suite.SAMPLER);
  }

  /** Returns the names of the user's classes that it runs. */
  public List<String> classes() {
    return cases.stream()
        .flatMap(
            each -> Stream.concat(Stream.of(each.variant()), each.settings().values().stream()))
        .filter(UserClass::isNamedBy)
        .map(text -> UserClass.nameIn(text).split(":", -1)[0])
        .distinct()
        .toList();
  }

  /** Returns its cases on these instances, and says which are left out. */
  List<BenchmarkCase> on(List<Problem> problems, Collection<Mode> modes, Consumer<String> notes) {
    List<BenchmarkCase> all =
        new ArrayList<>(cases.stream().filter(each -> each.suite() == Suite.SAMPLER).toList());
    for (Problem problem : problems) {
      Network network = new Network(problem.instance());
      List<BenchmarkCase> own =
          new ArrayList<>(
              cases.stream()
                  .filter(each -> each.suite() != Suite.SAMPLER)
                  .map(each -> each.on(Optional.of(problem), each.mode()))
                  .toList());
      if (network.customers() == 0) {
        notes.accept(problem.name() + " is left out: no customer can be reached");
        own.clear();
      } else if (!network.dense() && own.removeIf(BenchmarkCase::isTextbook)) {
        notes.accept(problem.name() + " has no textbook baseline: its full list would be too long");
      } else if (!problem.instance().rules().isEmpty() && own.removeIf(BenchmarkCase::isTextbook)) {
        notes.accept(problem.name() + " has no textbook baseline, which knows tmax alone");
      }
      all.addAll(own);
    }
    return modes.stream()
        .flatMap(mode -> all.stream().map(each -> each.on(each.problem(), mode)))
        .distinct()
        .toList();
  }
}
