package org.topbench.bench.throughput;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.topbench.analysis.records.InstanceFacts;
import org.topbench.analysis.records.JmhFile;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.Measurement;
import org.topbench.analysis.records.Workload;
import org.topbench.analysis.statistics.RatioTest;
import org.topbench.bench.experiment.Experiment;
import org.topbench.bench.experiment.Progress;
import org.topbench.bench.forks.Fork;
import org.topbench.bench.forks.Side;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.InvalidInputException;

/** Runs benchmarks in rounds, a fork of each at a time, and keeps their results as they come. */
public final class Throughput {
  private static final String KIND = "bench";
  private static final String RECORDINGS = "recordings";
  private static final int STUDY_INSTANCES = 24;

  /** Fewer pairs say too little of their own spread to stop at. */
  private static final int LEAST_PAIRS = 5;

  private final JmhOptions options;
  private final Contest contest;
  private final PrintWriter err;
  private final List<BenchmarkCase> jobs;
  private final List<Tally> tallies = new ArrayList<>();
  private final boolean sequential;

  /** Plans the chosen benchmarks on some instances. */
  public Throughput(
      BenchmarkChoice choice,
      List<Problem> problems,
      JmhOptions options,
      Contest contest,
      PrintWriter err)
      throws IOException {
    this.options = options;
    this.contest = contest;
    this.err = err;
    sequential = contest.isPaired() && options.forks().isEmpty();
    jobs =
        choice.on(problems, options.modes(), err::println).stream()
            .map(
                job ->
                    contest.isPaired() || job.suite() == Suite.THREADS ? job.withShortRuns() : job)
            .toList();
    contest.requireBenchmarks(jobs);
    Map<Launcher.Entry, Tally> byEntry = new LinkedHashMap<>();
    for (BenchmarkCase job : jobs) {
      Optional<Workload> workload = Workloads.of(job);
      contest.sides().stream()
          .map(side -> new Launcher.Entry(job, side))
          .forEach(
              entry ->
                  byEntry.put(
                      entry,
                      new Tally(
                          entry,
                          contest.isOtherBuild(entry.side()) ? Optional.empty() : workload)));
    }
    tallies.addAll(byEntry.values());
    Map<Tally, Tally> baselines = new HashMap<>();
    byEntry.forEach(
        (entry, tally) ->
            baselineOf(entry)
                .map(byEntry::get)
                .ifPresent(baseline -> baselines.put(tally, baseline)));
    RatioTest test = new RatioTest(contest.threshold(), baselines.size(), sequential);
    baselines.forEach((tally, baseline) -> tally.compareWith(baseline, test));
  }

  private Optional<Launcher.Entry> baselineOf(Launcher.Entry entry) {
    Side first = contest.sides().get(0);
    return (contest.isPaired() ? Optional.of(entry.job()) : entry.job().baselineAmong(jobs))
        .map(job -> new Launcher.Entry(job, first))
        .filter(baseline -> !baseline.equals(entry));
  }

  /**
   * Measures br-h's construction on each instance, in about half a minute in all, into the folder's
   * jmh.json. Of more than 24 instances it takes 24, spread over their sizes.
   */
  public static void forStudy(
      List<Problem> problems, Optional<String> beta, Path folder, PrintWriter err)
      throws IOException {
    List<Problem> bySize =
        problems.stream().sorted(Comparator.comparingInt(each -> each.instance().size())).toList();
    int count = Math.min(STUDY_INSTANCES, bySize.size());
    List<Problem> spread =
        IntStream.range(0, count).mapToObj(k -> bySize.get(k * bySize.size() / count)).toList();
    BenchmarkChoice choice =
        new BenchmarkChoice(
            List.of(Suite.CONSTRUCTION.label()),
            List.of("feasible"),
            beta.map(value -> Map.of(Suite.BETA, value)).orElse(Map.of()),
            List.of());
    new Throughput(
            choice,
            spread,
            new JmhOptions(Profile.BRIEF, List.of()),
            new Contest(
                List.of(Side.current()), Contest.USUAL_THRESHOLD, Profile.BRIEF.maxSeconds()),
            err)
        .run(folder, Optional.empty(), false);
  }

  /** Refuses a folder that holds another kind of experiment. */
  public static void requireRoom(Path folder) throws IOException {
    if (Manifest.existsIn(folder) && !Manifest.read(folder).kind().equals(KIND)) {
      throw new InvalidInputException(
          folder + " holds a " + Manifest.read(folder).kind() + "; choose another --out");
    }
  }

  /**
   * Measures into a folder of its own, with a manifest that names the command.
   *
   * @param profile whether a further fork of each benchmark runs under the Flight Recorder
   */
  public Scores record(Path folder, String command, boolean profile) throws IOException {
    if (jobs.isEmpty()) {
      throw new InvalidInputException("there is nothing to measure on these instances");
    }
    List<InstanceFacts> instances =
        jobs.stream()
            .flatMap(job -> job.problem().stream())
            .distinct()
            .map(Experiment::facts)
            .toList();
    Files.createDirectories(folder);
    run(
        folder,
        Optional.of(Manifest.create(KIND, command, instances, List.of(), Map.of())),
        profile);
    return new Scores(measurements(false), measurements(true));
  }

  private void run(Path folder, Optional<Manifest> manifest, boolean profile) throws IOException {
    List<Heat> heats = Heat.of(tallies, !contest.isPaired());
    int rounds = options.forks().orElse(options.profile().forks());
    try (Launcher launcher = new Launcher(options, contest.isPaired());
        Progress progress =
            new Progress(
                err,
                "throughput",
                sequential ? jobs.size() : (long) heats.size() * rounds,
                sequential ? "benchmarks" : "heats")) {
      try {
        for (int round = -options.warmUpForks(); !heats.isEmpty(); round++) {
          for (Heat heat : List.copyOf(heats)) {
            List<Fork> forks = heat.run(launcher, round >= 0);
            forks.stream()
                .filter(fork -> options.showsLog())
                .forEach(fork -> progress.note(fork.log()));
            if (round >= 0) {
              save(folder, manifest);
              boolean finished = isFinished(heat, rounds);
              heats.removeIf(each -> finished && each.equals(heat));
              progress.advance(finished || !sequential ? 1 : 0);
            }
          }
        }
        comparePlans(launcher);
        profile(launcher, folder.resolve(RECORDINGS), profile);
        save(folder, manifest);
      } catch (IOException failure) {
        throw new IOException(failure.getMessage() + kept(folder), failure);
      } catch (CancellationException stopped) {
        // The JVM ends as soon as the launcher is closed, so this cannot wait.
        progress.note("Stopped by Ctrl-C or a signal." + kept(folder));
        throw stopped;
      }
    }
  }

  private boolean isFinished(Heat heat, int rounds) {
    boolean enough =
        sequential ? heat.rounds() >= LEAST_PAIRS && heat.isDecided() : heat.rounds() == rounds;
    return enough || (heat.rounds() > 1 && !heat.hasTimeForAnother(contest.maxSeconds()));
  }

  private String kept(Path folder) {
    return stored(false).isEmpty()
        ? ""
        : "\nThe finished forks are kept in " + folder + ", which 'topbench report' reads.";
  }

  private void comparePlans(Launcher launcher) throws IOException {
    for (Side side : contest.isPaired() ? contest.sides() : List.<Side>of()) {
      Map<BenchmarkCase, String> plans = launcher.plans(jobs, side);
      tallies.stream()
          .filter(each -> each.entry().side().equals(side))
          .forEach(each -> each.makesPlans(Optional.ofNullable(plans.get(each.entry().job()))));
    }
  }

  private void profile(Launcher launcher, Path recordings, boolean wanted) throws IOException {
    // An earlier run's recordings would pass for this one's.
    int earlier = 1;
    while (Files.deleteIfExists(recordings.resolve(earlier + ".jfr"))) {
      earlier++;
    }
    for (int at = 0; wanted && at < tallies.size(); at++) {
      Path file = recordings.resolve((at + 1) + ".jfr");
      err.println("Recording " + tallies.get(at).entry().job().describe() + " as " + file);
      err.flush();
      tallies.get(at).profiled(launcher.profile(tallies.get(at).entry(), file));
    }
  }

  /** Until the first result is in, an earlier benchmark keeps the manifest that describes it. */
  private void save(Path folder, Optional<Manifest> manifest) throws IOException {
    if (manifest.isPresent()) {
      manifest.get().write(folder);
    }
    JmhFile.write(folder.resolve(Manifest.JMH_FILE), stored(false));
    JmhFile.write(folder.resolve(JmhFile.BASELINE), stored(true));
  }

  private List<JsonObject> stored(boolean ofOtherBuild) {
    return tallies.stream()
        .filter(each -> contest.isOtherBuild(each.entry().side()) == ofOtherBuild)
        .flatMap(each -> each.stored(contest.parameters(each.entry().side())).stream())
        .toList();
  }

  private List<Measurement> measurements(boolean ofOtherBuild) {
    return stored(ofOtherBuild).stream().map(JmhFile::measurement).toList();
  }
}
