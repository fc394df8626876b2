package org.topbench.bench.tuning;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.RunKey;
import org.topbench.analysis.records.TuningFormat;
import org.topbench.analysis.results.StoredTuning;
import org.topbench.analysis.text.Numbers;
import org.topbench.bench.experiment.CheckFailedException;
import org.topbench.bench.experiment.Experiment;
import org.topbench.bench.experiment.Progress;
import org.topbench.bench.experiment.RunRequest;
import org.topbench.bench.experiment.Runner;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.parameters.Trait;

/** One tuning: races on the training instances, then the winner against the default on the rest. */
public final class Tuning {
  /** The budget's share that the test takes in further seeds. */
  private static final double TEST_SHARE = 0.2;

  /** The share that it may take to cover a third of the instances once. */
  private static final double MAX_DRAWN_TEST_SHARE = 0.3;

  private static final int MAX_TEST_SEEDS = 10;
  private static final int RIVALS = 2;

  /** Runs' seeds stay below 2^31, which is all that many external programs take. */
  private static final int MAX_FIRST_SEED = 1_000_000_000;

  private final Scenario scenario;
  private final Split split;
  private final Budgets budgets;
  private final long seed;
  private final int testSeeds;
  private final long firstRunSeed;
  private final long raceSeed;

  /**
   * Divides the instances and the budget.
   *
   * @param test the test instances, or none to hold some of {@code problems} out
   * @param budgets the most runs, those of the test included. The first decides the test.
   */
  public Tuning(
      Scenario scenario, List<Problem> problems, List<Problem> test, Budgets budgets, long seed) {
    this.scenario = scenario;
    this.budgets = budgets;
    int budget = budgets.rising().get(0);
    this.seed = seed;
    // Random's sequence is specified for every JVM, but nearby seeds begin alike unless mixed.
    Random random = new Random(new SplittableRandom(seed).nextLong());
    firstRunSeed = 1L + random.nextInt(MAX_FIRST_SEED);
    raceSeed = random.nextLong();
    split =
        test.isEmpty()
            ? Split.drawn(problems, (int) (MAX_DRAWN_TEST_SHARE * budget / RIVALS), random)
            : Split.given(problems, test, random);
    int runsPerSeed = RIVALS * split.test().size();
    int mostSeeds = scenario.has(Trait.SEEDED) ? MAX_TEST_SEEDS : 1;
    testSeeds = Math.max(1, Math.min(mostSeeds, (int) (TEST_SHARE * budget / runsPerSeed)));
    if (trainingBudget(0) < IteratedRace.MIN_BUDGET || budgets.last() > Grid.MAX_RUNS) {
      throw new InvalidInputException(
          "--budget must be from %s to %s runs, not %s: the test takes %s, and a race at least %s"
              .formatted(
                  runsPerSeed + IteratedRace.MIN_BUDGET,
                  Grid.MAX_RUNS,
                  budgets.last(),
                  runsPerSeed,
                  IteratedRace.MIN_BUDGET));
    }
    int last = budgets.rising().size() - 1;
    if (last > 0 && trainingBudget(last) - trainingBudget(last - 1) < IteratedRace.MIN_BUDGET) {
      throw new InvalidInputException(
          "to continue this tuning, --budget must be at least "
              + (budgets.rising().get(last - 1) + testRunsEach() + IteratedRace.MIN_BUDGET)
              + ", since a new winner is tested too");
    }
  }

  private int testRunsEach() {
    return split.test().size() * testSeeds;
  }

  /** The default is tested once, and each stage's winner may need a test of its own. */
  private int trainingBudget(int stage) {
    return budgets.rising().get(stage) - (RIVALS + stage) * testRunsEach();
  }

  /**
   * Returns what the runner is to open. Its plan is empty, since each batch follows from the last.
   */
  public Experiment experiment(Path folder, String command) {
    Map<String, String> settings = budgets.settings();
    settings.put("seed", Long.toString(seed));
    settings.put(TuningFormat.DEFAULT, scenario.baseline().toString());
    settings.put(
        "test instances", String.join(",", split.test().stream().map(Problem::name).toList()));
    settings.put(TuningFormat.TEST_RUNS_EACH, Integer.toString(testRunsEach()));
    boolean prefixes = scenario.has(Trait.RESUMABLE) && !scenario.has(Trait.LEARNING);
    settings.put(TuningFormat.PREFIXES, Boolean.toString(prefixes));
    for (Dimension dimension : scenario.space().dimensions()) {
      settings.put(TuningFormat.TUNED + dimension.name(), dimension.describe());
    }
    return new Experiment(
        folder,
        TuningFormat.KIND,
        command,
        split.all(),
        scenario.algorithms(),
        List.of(),
        settings);
  }

  /** Makes the runs that the runner does not hold yet, and returns the winner. */
  public Configuration run(Runner runner, PrintWriter err) throws IOException {
    describe(err);
    try (Progress progress = new Progress(err, TuningFormat.KIND, budgets.last(), "runs")) {
      Training training = new Training(scenario, split.training(), firstRunSeed, runner, progress);
      IteratedRace races = new IteratedRace(scenario.space(), training, raceSeed);
      Candidate best = races.run(scenario.starters(), trainingBudget(0));
      for (int stage = 1; stage < budgets.rising().size(); stage++) {
        best = races.extend(trainingBudget(stage));
      }
      Configuration winner = scenario.configuration(best);
      if (training.allFailed()) {
        throw new CheckFailedException(
            "all "
                + training.runs()
                + " training runs failed, so there is no winner; runs.csv has the causes");
      }
      if (budgets.continued()) {
        runner.note(TuningFormat.WINNER, winner.toString());
      }
      runner.run(testJobs(winner), progress);
      return winner;
    }
  }

  private void describe(PrintWriter err) {
    int training = trainingBudget(budgets.rising().size() - 1);
    for (Dimension dimension : scenario.space().dimensions()) {
      err.println("Tuning " + dimension.name() + ": " + dimension.describe());
    }
    err.println("Default: " + scenario.baseline());
    err.printf(
        "Up to %s on %s, then %s on %s%n",
        Numbers.count(training, "run"),
        Numbers.count(split.training().size(), "training instance"),
        Numbers.natural(budgets.last() - training),
        Numbers.count(split.test().size(), "test instance"));
  }

  private List<RunRequest> testJobs(Configuration winner) {
    List<Configuration> rivals = Stream.of(scenario.baseline(), winner).distinct().toList();
    List<RunRequest> jobs = new ArrayList<>();
    for (long testSeed = 0; testSeed < testSeeds; testSeed++) {
      for (Problem problem : split.test()) {
        for (Configuration rival : rivals) {
          RunKey key = new RunKey(problem.name(), rival, firstRunSeed + testSeed);
          jobs.add(new RunRequest(key, TuningFormat.test(rival.equals(winner))));
        }
      }
    }
    return jobs;
  }

  /** Writes {@code best.json} from the folder's runs, and returns the winner's command. */
  public String conclude(Path folder, Configuration winner, List<String> inputArguments)
      throws IOException {
    Configuration stated = scenario.inEffect(winner);
    String command = scenario.command(stated, inputArguments);
    BestFile.write(folder, stated, command, StoredTuning.read(folder, Manifest.read(folder)));
    return command;
  }
}
