package org.topbench.analysis.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.topbench.analysis.records.CodeHashes;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Constructions;
import org.topbench.analysis.records.Coverage;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.records.InstanceFacts;
import org.topbench.analysis.records.JmhFile;
import org.topbench.analysis.records.LearnedEffect;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.Measurement;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.StoredDataException;
import org.topbench.analysis.records.StoredRuns;
import org.topbench.analysis.text.Sentences;

/** Runs gathered by configuration and instance, with the reference that gaps are measured from. */
public final class Results {
  private static final int FAILURES_KEPT = 200;

  private static final int EFFECTS_KEPT = 36;
  private static final Comparator<RunRecord> LOWEST_SEED =
      Comparator.comparingLong(RunRecord::seed).thenComparing(RunRecord::instance);
  private static final BinaryOperator<Constructions> LARGER =
      BinaryOperator.maxBy(
          Comparator.comparingLong(Constructions::size).thenComparingDouble(Constructions::mean));

  private final Map<Path, Manifest> manifests = new LinkedHashMap<>();
  private final List<Grid> plan = new ArrayList<>();
  private final Map<String, InstanceFacts> facts = new LinkedHashMap<>();
  private final Set<String> instances = new LinkedHashSet<>();
  private final Map<Configuration, Map<String, List<Sample>>> samples = new LinkedHashMap<>();
  private final References references = new References();
  private final Map<List<Object>, Constructions> constructions = new HashMap<>();
  private final Map<Configuration, NavigableSet<RunRecord>> effects = new HashMap<>();
  private final List<RunRecord> firstFailures = new ArrayList<>();
  private final Map<Path, List<Measurement>> benchmarks = new LinkedHashMap<>();
  private final List<ImportedRuns> imports = new ArrayList<>();
  private final Overruns overruns = new Overruns();
  private final List<CodeHashes.CodeFile> mixedCode;
  private List<String> shownInstances = List.of();
  private List<Cohort> cohorts = List.of();
  private final Map<String, Long> failures = new TreeMap<>();
  private Coverage coverage = new Coverage(0, 0, 0, List.of());

  private final RunSelection selection;

  private Results(StoredRuns stored, Presentation presentation) {

    manifests.putAll(stored.manifests());
    mixedCode = stored.mixedCode();
    selection =
        new RunSelection(presentation, new Naming(manifests.values(), presentation.labels()));
  }

  /**
   * Streams the sources' runs, then the imported ones, as the user wants them shown. A run that is
   * left out still counts as an instance's best. A source is an experiment's folder, or a file of
   * JMH's JSON.
   */
  public static Results read(
      List<Path> sources, List<ImportedRuns> imports, Presentation presentation)
      throws IOException {
    StoredRuns stored =
        StoredRuns.open(sources.stream().filter(each -> !Files.isRegularFile(each)).toList());
    Results results = new Results(stored, presentation);
    List<Path> files = new ArrayList<>(StoredRuns.benchmarkFiles(results.manifests.keySet()));
    sources.stream().filter(Files::isRegularFile).forEach(files::add);
    for (Path file : files) {
      results.benchmarks.put(file, JmhFile.read(file));
    }
    RunSelection selection = results.selection;
    stored.plan().forEach(grid -> results.plan.add(selection.shown(grid)));
    stored.instances().values().forEach(facts -> results.describe(selection.shown(facts)));
    stored.references().forEach(results.references::addSolution);
    results.coverage = stored.read(run -> results.add(selection.shown(run)));
    imports.forEach(results::add);
    selection.requireMatches(results.benchmarked());
    results.shownInstances = selection.instances(results.instances);
    results.cohorts = Cohorts.of(results);
    return results;
  }

  /** Returns the variants that JMH has measured. Its constructions are br-h's. */
  private List<String> benchmarked() {
    return measurements().stream().flatMap(each -> Stream.of(each.variant(), "br-h")).toList();
  }

  /** Returns each file of JMH's, with its results. */
  public Map<Path, List<Measurement>> benchmarks() {
    return Collections.unmodifiableMap(benchmarks);
  }

  public List<Measurement> measurements() {
    return benchmarks.values().stream().flatMap(List::stream).toList();
  }

  public Presentation presentation() {
    return selection.presentation();
  }

  public RunSelection selection() {
    return selection;
  }

  private void describe(InstanceFacts instance) {
    facts.put(instance.name(), instance);
    instances.add(instance.name());
    instance
        .bks()
        .ifPresent(value -> references.addBestKnown(instance.name(), value, instance.proven()));
  }

  private void add(ImportedRuns imported) {
    List<RunRecord> all = imported.runs().stream().map(selection::shown).toList();
    List<RunRecord> shown = all.stream().filter(selection::shows).toList();
    for (RunRecord run : shown) {
      if (!samples(run.configuration(), run.instance()).isEmpty()) {
        throw new StoredDataException(
            "%s has results of %s on %s, and so has an earlier source. Rename the algorithm in one, or join the files."
                .formatted(imported.source(), run.configuration(), run.instance()));
      }
    }
    imports.add(new ImportedRuns(imported.source(), shown, imported.note(), imported.warnings()));
    all.forEach(this::add);
  }

  private void add(RunRecord run) {
    references.addRun(run);
    if (!selection.shows(run)) {
      return;
    }
    overruns.accept(run);
    instances.add(run.instance());
    samples
        .computeIfAbsent(run.configuration(), unused -> new HashMap<>())
        .computeIfAbsent(run.instance(), unused -> new ArrayList<>(1))
        .add(new Sample(run));
    Constructions.in(run)
        .ifPresent(
            sample ->
                constructions.merge(setting(run.configuration(), run.instance()), sample, LARGER));
    if (run.details().containsKey(LearnedEffect.PATTERN)) {
      NavigableSet<RunRecord> kept =
          effects.computeIfAbsent(run.configuration(), unused -> new TreeSet<>(LOWEST_SEED));
      if (kept.add(run) && kept.size() > EFFECTS_KEPT) {
        kept.pollLast();
      }
    }
    // An instance that a folder describes was identified by its content, which outranks a name.
    if (!facts.containsKey(run.instance())) {
      run.bks().ifPresent(value -> references.addBestKnown(run.instance(), value, false));
    }
    if (run.failed()) {
      failures.merge(run.configuration().label(), 1L, Long::sum);
      if (firstFailures.size() < FAILURES_KEPT) {
        firstFailures.add(run);
      }
    }
  }

  /** Returns each folder that was read, with its manifest. */
  public Map<Path, Manifest> manifests() {
    return Collections.unmodifiableMap(manifests);
  }

  public List<ImportedRuns> imports() {
    return Collections.unmodifiableList(imports);
  }

  public List<Grid> plan() {
    return Collections.unmodifiableList(plan);
  }

  public Coverage coverage() {
    return coverage;
  }

  public Overruns overruns() {
    return overruns;
  }

  /** Returns what makes a comparison of these runs unfair, a sentence for each. */
  public List<String> unfairness() {
    List<String> warnings = new ArrayList<>(overruns.warnings());
    if (!mixedCode.isEmpty()) {
      warnings.add(
          "The runs come from more than one version of "
              + Sentences.list(mixedCode.stream().map(Object::toString).toList())
              + ", so one name may stand for two programs.");
    }
    warnings.addAll(RepeatedSeeds.sentences(this, false));
    return warnings;
  }

  public long runs() {
    return samples.keySet().stream().mapToLong(this::runs).sum();
  }

  public long runs(Configuration configuration) {
    return samples.getOrDefault(configuration, Map.of()).values().stream()
        .mapToInt(List::size)
        .sum();
  }

  public long failures() {
    return failures.values().stream().mapToLong(Long::longValue).sum();
  }

  public Map<String, Long> failuresByAlgorithm() {
    return Collections.unmodifiableMap(failures);
  }

  public List<RunRecord> firstFailures() {
    return Collections.unmodifiableList(firstFailures);
  }

  /** Returns the instances' names, in the order of the plans. */
  public List<String> instances() {
    return shownInstances;
  }

  public Optional<InstanceFacts> facts(String instance) {
    return Optional.ofNullable(facts.get(instance));
  }

  /** Returns the configurations that have runs, in the order of the plans. */
  public List<Configuration> configurations() {
    return Stream.concat(
            plan.stream().flatMap(grid -> grid.configurations().stream()),
            samples.keySet().stream())
        .filter(samples::containsKey)
        .distinct()
        .toList();
  }

  /** Returns a configuration's runs on an instance, one for each seed. */
  public List<Sample> samples(Configuration configuration, String instance) {
    return samples.getOrDefault(configuration, Map.of()).getOrDefault(instance, List.of());
  }

  /** Returns a measure of each of those runs by its seed. */
  public Map<Long, Double> bySeed(
      Configuration configuration, String instance, ToDoubleFunction<Sample> measure) {
    Map<Long, Double> values = new TreeMap<>();
    samples(configuration, instance)
        .forEach(run -> values.put(run.seed(), measure.applyAsDouble(run)));
    return values;
  }

  /** Returns the largest sample of a configuration's single constructions, at any budget. */
  public Optional<Constructions> constructions(Configuration configuration, String instance) {
    return Optional.ofNullable(constructions.get(setting(configuration, instance)));
  }

  private static List<Object> setting(Configuration configuration, String instance) {
    return List.of(configuration.withoutBudget(), instance);
  }

  /** Returns each learner's runs with the lowest seeds, whose details hold what they learned. */
  public Map<Configuration, Collection<RunRecord>> effects() {
    return Collections.unmodifiableMap(effects);
  }

  /** Returns the sets of planned and imported runs that can be compared. */
  public List<Cohort> cohorts() {
    return cohorts;
  }

  /** Returns some configurations on the instances that they share. */
  public Cohort cohort(List<Configuration> members) {
    return new Cohort(this, Grid.SWEEP, members, shared(members, instances()), List.of(), 0);
  }

  /** Returns the configurations of each black box, on the instances where any of them has a run. */
  public List<Cohort> byBlackBox(List<Configuration> members) {
    List<Cohort> boxes = new ArrayList<>();
    for (List<Configuration> alike : Grouping.inOrder(members, Configuration::blackBox).values()) {
      Stream<String> run =
          alike.stream().flatMap(each -> shared(List.of(each), instances()).stream());
      boxes.add(cohort(alike).on(run.distinct().toList()));
    }
    return boxes;
  }

  /** Returns those of the instances on which every one of the configurations has a run. */
  public List<String> shared(Collection<Configuration> configurations, List<String> names) {
    Set<String> shared = new LinkedHashSet<>(names);
    configurations.forEach(c -> shared.retainAll(samples.getOrDefault(c, Map.of()).keySet()));
    return List.copyOf(shared);
  }

  public References references() {
    return references;
  }
}
