package org.topbench.analysis.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.RunKey;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.RunsFile;
import org.topbench.analysis.records.StoredDataException;
import org.topbench.analysis.records.StoredRuns;
import org.topbench.analysis.records.TuningFormat;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** A tuning as its folder tells it, finished or not. */
public final class StoredTuning {

  private final Manifest manifest;
  private final List<RunRecord> training = new ArrayList<>();
  private final List<RunRecord> tests = new ArrayList<>();
  private final Map<Configuration, String> unused = new HashMap<>();
  private final References references = new References();

  private StoredTuning(Manifest manifest) {
    this.manifest = manifest;
  }

  /** Reads the runs into an order that does not depend on which finished first. */
  public static StoredTuning read(Path folder, Manifest manifest) throws IOException {
    return read(folder, manifest, RunRecord::withoutRoutes);
  }

  /** The same, with each run as a report shows it. */
  public static StoredTuning read(Path folder, Manifest manifest, UnaryOperator<RunRecord> shown)
      throws IOException {
    Map<RunKey, RunRecord> runs = new HashMap<>();
    RunsFile.read(folder, run -> runs.putIfAbsent(run.key(), shown.apply(run)));
    StoredTuning tuning = new StoredTuning(manifest);
    StoredRuns.open(List.of(folder)).references().forEach(tuning.references::addSolution);
    runs.values().stream()
        .map(run -> Map.entry(run.key().toString(), run))
        .sorted(Map.Entry.comparingByKey())
        .forEach(entry -> tuning.add(entry.getValue()));
    tuning.training.sort(Comparator.comparingInt(run -> number(run, TuningFormat.STEP)));
    return tuning;
  }

  private void add(RunRecord run) {
    references.addRun(run);
    unused.merge(
        run.configuration(),
        run.details().getOrDefault(TuningFormat.UNUSED, ""),
        (one, other) -> one.isEmpty() ? other : one);
    run.bks().ifPresent(value -> references.addBestKnown(run.instance(), value, false));
    (run.details().containsKey(TuningFormat.TEST) ? tests : training).add(run);
  }

  /** Returns a training run's race or step. */
  public static int number(RunRecord run, String detail) {
    try {
      return Integer.parseInt(run.details().getOrDefault(detail, ""));
    } catch (NumberFormatException damaged) {
      throw new StoredDataException(
          RunsFile.FILE + ": the run " + run.key() + " names no " + detail);
    }
  }

  public int trainingRuns() {
    return training.size();
  }

  public int testRuns() {
    return tests.size();
  }

  /** Returns the winner against the default, once all of their test runs are made. */
  public Optional<HeldOutTest> test() {
    List<RunRecord> winner =
        setting(TuningFormat.EARLIER_BUDGETS).isEmpty()
            ? tests.stream()
                .filter(run -> TuningFormat.WINNER.equals(run.details().get(TuningFormat.TEST)))
                .toList()
            : testsOf(setting(TuningFormat.WINNER));
    List<RunRecord> rival = testsOf(setting(TuningFormat.DEFAULT));
    if (rival.size() != winner.size()
        || !Integer.toString(winner.size()).equals(setting(TuningFormat.TEST_RUNS_EACH))) {
      return Optional.empty();
    }
    Map<String, Double> gaps = meanGaps(winner);
    return Optional.of(
        new HeldOutTest(
            winner.get(0).configuration(),
            rival.get(0).configuration(),
            List.copyOf(gaps.keySet()),
            gaps,
            meanGaps(rival)));
  }

  private List<RunRecord> testsOf(String configuration) {
    return tests.stream()
        .filter(run -> run.configuration().toString().equals(configuration))
        .toList();
  }

  /** Returns a warning if an earlier, smaller budget was judged on the same test. */
  public Optional<String> seenBefore() {
    return Boolean.parseBoolean(setting(TuningFormat.TEST_SEEN))
        ? Optional.of(
            "The test set has been seen before, after "
                + Sentences.list(List.of(setting(TuningFormat.EARLIER_BUDGETS).split(",")))
                + " runs. It had no part in the races, but going on until it looks good flatters the winner. Confirm that on other instances.")
        : Optional.empty();
  }

  /** Returns the word for the test instances. */
  public String unseen() {
    return seenBefore().isPresent() ? "held-out" : "unseen";
  }

  private Map<String, Double> meanGaps(List<RunRecord> runs) {
    return runs.stream()
        .collect(
            Collectors.groupingBy(
                RunRecord::instance,
                TreeMap::new,
                Collectors.averagingDouble(run -> gap(run, run.value()))));
  }

  /** Returns the gap of a value that a run reached. A failed run collects nothing. */
  public double gap(RunRecord run, double value) {
    return run.failed()
        ? References.FAILURE_GAP
        : references.gap(run.configuration().blackBox(), run.instance(), value);
  }

  /** Returns the training runs in the order of their steps. */
  public List<RunRecord> training() {
    return training;
  }

  /** Returns the candidates in the order that they entered, each with its training runs. */
  public Map<Configuration, List<RunRecord>> candidates() {
    return Grouping.inOrder(training, RunRecord::configuration);
  }

  public String setting(String name) {
    return manifest.settings().getOrDefault(name, "");
  }

  /** Returns the names of the tuned parameters. */
  public List<String> tuned() {
    return manifest.settings().keySet().stream()
        .filter(name -> name.startsWith(TuningFormat.TUNED))
        .map(name -> name.substring(TuningFormat.TUNED.length()))
        .toList();
  }

  /** Returns the tuned values that have an effect, as in "alpha 0.5, beta 0.3". */
  public String label(Configuration configuration) {
    return tuned().stream()
        .filter(name -> !List.of(unused.getOrDefault(configuration, "").split(" ")).contains(name))
        .map(name -> name + " " + configuration.parameter(name).orElse(""))
        .collect(Collectors.joining(", "));
  }

  /** Says which runs the figures of the training show. */
  public String scope() {
    long seeds = training.stream().map(RunRecord::seed).distinct().count();
    return Scope.of(
        candidates().keySet(),
        trainingInstances(),
        Numbers.count(training.size(), "run") + " on " + Numbers.count(seeds, "seed"));
  }

  /** Returns words such as "12 training instances". */
  public String trainingInstances() {
    return Numbers.count(
        training.stream().map(RunRecord::instance).distinct().count(), "training instance");
  }
}
