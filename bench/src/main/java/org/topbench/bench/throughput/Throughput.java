package org.topbench.bench.throughput;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.topbench.analysis.records.InstanceFacts;
import org.topbench.analysis.records.JmhFile;
import org.topbench.analysis.records.Manifest;
import org.topbench.bench.experiment.Experiment;
import org.topbench.bench.experiment.Progress;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.InvalidInputException;

/** Runs benchmarks in JMH's forks, one after another, and keeps their results. */
public final class Throughput {
  private static final String KIND = "bench";
  private static final int STUDY_INSTANCES = 24;
  private static final long STUDY_MILLIS = 26_000;
  private static final int LOG_LINES_ON_FAILURE = 25;

  private final List<BenchmarkCase> jobs;
  private final JmhOptions options;
  private final PrintWriter err;

  /** Plans some suites on some instances. No {@code variants} means all of them. */
  public Throughput(
      List<Suite> suites,
      List<String> variants,
      List<Problem> problems,
      JmhOptions options,
      PrintWriter err) {
    this(BenchmarkCase.plan(suites, variants, problems, err::println), options, err);
    if (jobs.isEmpty()) {
      throw new InvalidInputException("there is nothing to measure on these instances");
    }
  }

  private Throughput(List<BenchmarkCase> jobs, JmhOptions options, PrintWriter err) {
    this.jobs = jobs;
    this.options = options;
    this.err = err;
  }

  /**
   * Measures br-h's construction on each instance, in about half a minute in all, into the folder's
   * jmh.json. Of more than 24 instances it takes 24, spread over their sizes.
   */
  public static void forStudy(List<Problem> problems, Path folder, PrintWriter err)
      throws IOException {
    List<Problem> bySize =
        problems.stream().sorted(Comparator.comparingInt(each -> each.instance().size())).toList();
    int count = Math.min(STUDY_INSTANCES, bySize.size());
    List<Problem> spread =
        IntStream.range(0, count).mapToObj(k -> bySize.get(k * bySize.size() / count)).toList();
    List<BenchmarkCase> jobs =
        BenchmarkCase.plan(List.of(Suite.CONSTRUCTION), List.of("feasible"), spread, note -> {});
    JmhOptions options =
        new JmhOptions(Profile.fitting(jobs.size(), STUDY_MILLIS), List.of(), List.of());
    new Throughput(jobs, options, err).run(folder, Optional.empty());
  }

  /**
   * Measures into a folder of its own, with a manifest that names the command.
   *
   * @throws InvalidInputException if the folder holds another kind of experiment
   */
  public Scores record(Path folder, String command) throws IOException {
    if (Manifest.existsIn(folder) && !Manifest.read(folder).kind().equals(KIND)) {
      throw new InvalidInputException(
          folder + " holds a " + Manifest.read(folder).kind() + "; choose another --out");
    }
    List<InstanceFacts> instances =
        jobs.stream()
            .flatMap(job -> job.problem().stream())
            .distinct()
            .map(Experiment::facts)
            .toList();
    // Until the first result is in, an earlier benchmark keeps the manifest that describes it.
    Manifest manifest = Manifest.create(KIND, command, instances, List.of(), Map.of());
    Files.createDirectories(folder);
    return run(folder, Optional.of(manifest));
  }

  private Scores run(Path folder, Optional<Manifest> manifest) throws IOException {
    // JMH's lock is one file for the whole machine, which on a shared one may be another user's.
    System.setProperty("jmh.ignoreLock", "true");
    Scores scores = new Scores();
    JmhFile file = new JmhFile(folder.resolve(Manifest.JMH_FILE));
    boolean warned = false;
    try (Snapshots snapshots = new Snapshots();
        Progress progress = new Progress(err, "throughput", jobs.size(), "benchmarks")) {
      for (BenchmarkCase job : jobs) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        Collection<RunResult> results = measure(job, snapshots, log);
        if (manifest.isPresent()) {
          manifest.get().write(folder);
        }
        file.add(json(results), job.problem().map(Problem::name));
        scores.add(job, results);
        if (options.showsLog()) {
          progress.note(log.toString(UTF_8));
        } else if (!warned && log.toString(UTF_8).contains("jmh.ignoreLock")) {
          warned = true;
          progress.note("warning: another JMH run may be under way, which would disturb this one");
        }
        progress.advance(1);
      }
    }
    return scores;
  }

  private static String json(Collection<RunResult> results) {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    ResultFormatFactory.getInstance(ResultFormatType.JSON, new PrintStream(json, true, UTF_8))
        .writeOut(results);
    return json.toString(UTF_8);
  }

  private Collection<RunResult> measure(
      BenchmarkCase job, Snapshots snapshots, ByteArrayOutputStream log) throws IOException {
    if (job.problem().isPresent()) {
      snapshots.write(job.problem().get());
    }
    OutputFormat format =
        OutputFormatFactory.createFormatInstance(
            new PrintStream(log, true, UTF_8), options.verbosity());
    try {
      Collection<RunResult> results = new Runner(options.of(job, snapshots), format).run();
      if (results.isEmpty()) {
        throw new RunnerException("it gave no result");
      }
      return results;
    } catch (RunnerException failure) {
      List<String> lines = log.toString(UTF_8).lines().filter(line -> !line.isBlank()).toList();
      List<String> last =
          lines.subList(Math.max(0, lines.size() - LOG_LINES_ON_FAILURE), lines.size());
      throw new IOException(
          ("JMH failed at " + job.describe() + ": " + failure.getMessage() + "\n")
              + String.join("\n", last),
          failure);
    }
  }
}
