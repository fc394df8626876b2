package org.topbench.analysis.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.topbench.analysis.records.CodeHashes;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Constructions;
import org.topbench.analysis.records.Coverage;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.records.InstanceFacts;
import org.topbench.analysis.records.JmhFile;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.StoredDataException;
import org.topbench.analysis.records.StoredRuns;
import org.topbench.analysis.text.Sentences;

/** Runs gathered by configuration and instance, with the reference that gaps are measured from. */
public final class Results {
  private static final int FAILURES_KEPT = 200;

  private final Map<Path, Manifest> manifests = new LinkedHashMap<>();
  private final List<Grid> plan = new ArrayList<>();
  private final Map<String, InstanceFacts> facts = new LinkedHashMap<>();
  private final Set<String> instances = new LinkedHashSet<>();
  private final Map<Configuration, Map<String, List<Sample>>> samples = new LinkedHashMap<>();
  private final References references = new References();
  private final Map<Configuration, Map<String, Constructions>> constructions = new HashMap<>();
  private final List<RunRecord> firstFailures = new ArrayList<>();
  private final List<Path> benchmarkFiles = new ArrayList<>();
  private final List<ImportedRuns> imports = new ArrayList<>();
  private final Overruns overruns = new Overruns();
  private final List<CodeHashes.CodeFile> mixedCode;
  private Coverage coverage = new Coverage(0, 0, 0, List.of());
  private long runs;
  private long failures;

  private final Presentation presentation;
  private final Naming naming;
  private final RunSelection selection;

  private Results(StoredRuns stored, Presentation presentation) {
    this.presentation = presentation;
    manifests.putAll(stored.manifests());
    mixedCode = stored.mixedCode();
    naming = new Naming(manifests.values(), presentation.labels());
    selection = new RunSelection(presentation, naming);
  }

  /** Streams the folders' runs, then the imported ones, and shows each to an observer too. */
  public static Results read(
      List<Path> folders, List<ImportedRuns> imports, Consumer<RunRecord> observer)
      throws IOException {
    return read(folders, imports, Presentation.PLAIN, observer);
  }

  /**
   * The same, as the user wants them shown. A run that is left out still counts as an instance's
   * best. A source is an experiment's folder, or a file of JMH's JSON.
   */
  public static Results read(
      List<Path> sources,
      List<ImportedRuns> imports,
      Presentation presentation,
      Consumer<RunRecord> observer)
      throws IOException {
    StoredRuns stored =
        StoredRuns.open(sources.stream().filter(each -> !Files.isRegularFile(each)).toList());
    Results results = new Results(stored, presentation);
    results.benchmarkFiles.addAll(StoredRuns.benchmarkFiles(results.manifests.keySet()));
    sources.stream().filter(Files::isRegularFile).forEach(results.benchmarkFiles::add);
    RunSelection selection = results.selection;
    Consumer<RunRecord> action =
        run -> {
          results.references.addRun(run);
          if (selection.shows(run)) {
            observer.accept(run);
            results.add(run);
          }
        };
    stored.plan().forEach(grid -> results.plan.add(selection.shown(grid)));
    stored.instances().values().forEach(facts -> results.describe(selection.shown(facts)));
    stored.references().forEach(results.references::addSolution);
    results.coverage = stored.read(run -> action.accept(selection.shown(run)));
    for (ImportedRuns imported : imports) {
      List<RunRecord> runs = imported.runs().stream().map(selection::shown).toList();
      ImportedRuns shown =
          new ImportedRuns(
              imported.source(),
              runs.stream().filter(selection::shows).toList(),
              imported.note(),
              imported.warnings());
      results.refuseClash(shown);
      results.imports.add(shown);
      runs.forEach(action);
    }
    List<String> ordered = selection.instances(results.instances);
    results.instances.clear();
    results.instances.addAll(ordered);
    boolean namesAlgorithms =
        !presentation.algorithms().isEmpty() || !presentation.labels().isEmpty();
    selection.requireMatches(namesAlgorithms ? results.benchmarked() : Set.of());
    return results;
  }

  /** Returns the variants that JMH has measured. Its constructions are br-h's. */
  private Set<String> benchmarked() throws IOException {
    Set<String> variants = new HashSet<>();
    for (Path file : benchmarkFiles) {
      JmhFile.read(file).forEach(each -> variants.add(each.variant()));
      variants.add("br-h");
    }
    return variants;
  }

  public List<Path> benchmarkFiles() {
    return Collections.unmodifiableList(benchmarkFiles);
  }

  public Presentation presentation() {
    return presentation;
  }

  /** Returns a stored run with its label and the reference value in use. */
  public RunRecord shown(RunRecord run) {
    return selection.shown(run);
  }

  public Configuration labelled(Configuration configuration) {
    return selection.labelled(configuration);
  }

  /** Returns what the report calls an algorithm. */
  public String label(String algorithm) {
    return naming.label(algorithm);
  }

  /** Returns the configurations in the order that the user chose, or else as they are. */
  public List<Configuration> inChosenOrder(Collection<Configuration> configurations) {
    return selection.configurations(configurations);
  }

  /** Returns the user's reference values and what is left out, a sentence for each. */
  public List<String> notes() {
    return selection.notes();
  }

  /** Returns what each named configuration stands for. */
  public List<String> definitions() {
    return naming.definitions();
  }

  private void describe(InstanceFacts instance) {
    facts.put(instance.name(), instance);
    instances.add(instance.name());
    instance
        .bks()
        .ifPresent(value -> references.addBestKnown(instance.name(), value, instance.proven()));
  }

  private void refuseClash(ImportedRuns imported) {
    for (RunRecord run : imported.runs()) {
      if (!samples(run.configuration(), run.instance()).isEmpty()) {
        throw new StoredDataException(
            "%s has results of %s on %s, and so has an earlier source. Rename the algorithm in one, or join the files."
                .formatted(imported.source(), run.configuration(), run.instance()));
      }
    }
  }

  private void add(RunRecord run) {
    runs++;
    overruns.accept(run);
    instances.add(run.instance());
    samples
        .computeIfAbsent(run.configuration(), unused -> new HashMap<>())
        .computeIfAbsent(run.instance(), unused -> new ArrayList<>(1))
        .add(new Sample(run));
    Constructions.in(run)
        .ifPresent(
            sample ->
                constructions
                    .computeIfAbsent(run.configuration().withoutBudget(), unused -> new HashMap<>())
                    .merge(
                        run.instance(),
                        sample,
                        BinaryOperator.maxBy(
                            Comparator.comparingLong(Constructions::size)
                                .thenComparingDouble(Constructions::mean))));
    // An instance that a folder describes was identified by its content, which outranks a name.
    if (!facts.containsKey(run.instance())) {
      run.bks().ifPresent(value -> references.addBestKnown(run.instance(), value, false));
    }
    if (run.failed() && failures++ < FAILURES_KEPT) {
      firstFailures.add(run);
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
    return runs;
  }

  public long failures() {
    return failures;
  }

  public List<RunRecord> firstFailures() {
    return Collections.unmodifiableList(firstFailures);
  }

  /** Returns the instances' names, in the order of the plans. */
  public List<String> instances() {
    return List.copyOf(instances);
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

  /** Returns a configuration's runs on each of some instances. */
  public List<List<Sample>> samples(Configuration configuration, List<String> names) {
    Map<String, List<Sample>> byInstance = samples.getOrDefault(configuration, Map.of());
    return names.stream().map(name -> byInstance.getOrDefault(name, List.of())).toList();
  }

  /** Returns the largest sample of a configuration's single constructions, at any budget. */
  public Optional<Constructions> constructions(Configuration configuration, String instance) {
    return Optional.ofNullable(
        constructions.getOrDefault(configuration.withoutBudget(), Map.of()).get(instance));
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
