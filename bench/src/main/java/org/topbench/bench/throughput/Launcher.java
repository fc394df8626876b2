package org.topbench.bench.throughput;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.topbench.analysis.records.AtomicFile;
import org.topbench.bench.external.Execution;
import org.topbench.bench.forks.Fork;
import org.topbench.bench.forks.ScratchFolder;
import org.topbench.bench.forks.Side;
import org.topbench.bench.forks.TurnProfiler;
import org.topbench.bench.forks.Turns;

/** Starts benchmarks in the forks of any side, from a scratch folder that all of them read. */
final class Launcher implements AutoCloseable {
  /** What a fork gets from this build, whichever build it measures. */
  private static final List<Class<?>> GUESTS =
      List.of(TurnProfiler.class, SearchAllocation.class, PlanProbe.class, SettingsText.class);

  private static final long MOST_PROBE_ITERATIONS = 2000;
  private static final long CONSTRUCTION_PROBE_ITERATIONS = 200;

  /** Ctrl-C reaches the forks and topbench together, and a fork may be first to end. */
  private static final long SIGNAL_DELAY_NANOS = 300_000_000;

  /** A case on a side. */
  record Entry(BenchmarkCase job, Side side) {}

  private final JmhOptions options;
  private final boolean paired;
  private final ScratchFolder scratch = new ScratchFolder();
  private final Path guests = scratch.resolve("classes");
  private final Snapshots snapshots = new Snapshots(scratch.resolve("instances"));
  private final Map<BenchmarkCase, Duration> longCalls = new HashMap<>();
  private final Set<BenchmarkCase> fitted = new HashSet<>();

  Launcher(JmhOptions options, boolean paired) throws IOException {
    this.options = options;
    this.paired = paired;
    for (Class<?> guest : GUESTS) {
      String file = guest.getName().replace('.', '/') + ".class";
      try (InputStream bytes = Objects.requireNonNull(guest.getResourceAsStream("/" + file))) {
        AtomicFile.write(guests.resolve(file), bytes.readAllBytes());
      }
    }
  }

  /** Runs a fork for each entry, all in turns, and returns the forks in the same order. */
  List<Fork> inTurns(List<Entry> entries) throws IOException {
    while (true) {
      List<Fork> forks = new ArrayList<>();
      for (Entry entry : entries) {
        forks.add(fork(entry, UnaryOperator.identity()));
      }
      if (run(forks, () -> refit(entries, forks))) {
        entries.forEach(entry -> fitted.add(entry.job()));
        return forks;
      }
    }
  }

  /** Runs one more fork of an entry under the Flight Recorder, and returns its stacks. */
  Map<String, Long> profile(Entry entry, Path recording) throws IOException {
    FlightRecording flight =
        new FlightRecording(Files.createTempDirectory(scratch.resolve(""), "jfr"));
    run(List.of(fork(entry, flight::addTo)), () -> false);
    return flight.keep(recording);
  }

  private Fork fork(Entry entry, UnaryOperator<ChainedOptionsBuilder> further) throws IOException {
    BenchmarkCase job = entry.job();
    if (job.problem().isPresent()) {
      snapshots.write(job.problem().get());
    }
    Duration call = longCalls.getOrDefault(job, Duration.ZERO);
    return new Fork(
        describe(entry),
        entry.side().build().classPath(guests),
        builder -> further.apply(options.of(builder, job, entry.side(), call, snapshots)).build(),
        options.patience(job, paired));
  }

  private String describe(Entry entry) {
    return entry.job().describe() + (paired ? " (" + entry.side().name() + ")" : "");
  }

  /** Returns false if the warm-up was broken off. */
  private boolean run(List<Fork> forks, BooleanSupplier breakOff) throws IOException {
    try (Turns turns = new Turns(forks, scratch::isInterrupted)) {
      turns.start();
      for (int sweep = 1; turns.warmUp(); sweep++) {
        if (sweep > 1 && breakOff.getAsBoolean()) {
          return false;
        }
      }
      turns.measure();
      return true;
    } catch (IOException failure) {
      LockSupport.parkNanos(SIGNAL_DELAY_NANOS);
      if (scratch.isInterrupted()) {
        throw new CancellationException("interrupted");
      }
      throw failure;
    }
  }

  /**
   * Gives fewer iterations to the cases whose calls have proved longer than a turn, once one of
   * them has had the time to be compiled, and returns whether there were any.
   */
  private boolean refit(List<Entry> entries, List<Fork> forks) {
    Map<BenchmarkCase, Duration> slow = new HashMap<>();
    boolean due = false;
    for (int at = 0; at < forks.size(); at++) {
      BenchmarkCase job = entries.get(at).job();
      Duration call = forks.get(at).quickestTurn();
      if (options.fitsIterations()
          && !fitted.contains(job)
          && call.compareTo(options.longCall()) > 0) {
        slow.merge(job, call, (one, other) -> one.compareTo(other) > 0 ? one : other);
        due |= forks.get(at).timeInTurns().toMillis() > options.profile().warmUpMillis(job.suite());
      }
    }
    if (due) {
      longCalls.putAll(slow);
      fitted.addAll(slow.keySet());
    }
    return due;
  }

  /** Returns a hash of the plans that a side makes in each of the cases that make plans. */
  Map<BenchmarkCase, String> plans(List<BenchmarkCase> jobs, Side side) throws IOException {
    List<BenchmarkCase> probed =
        jobs.stream().filter(job -> job.problem().isPresent() && !job.isTextbook()).toList();
    List<String> lines = new ArrayList<>();
    double seconds = 0;
    for (BenchmarkCase job : probed) {
      snapshots.write(job.problem().orElseThrow());
      long iterations =
          job.suite() == Suite.SOLVE
              ? Long.parseLong(job.settings().getOrDefault(SolverSetup.ITERATIONS, "1"))
              : job.batch().map(Long::valueOf).orElse(CONSTRUCTION_PROBE_ITERATIONS);
      Map<String, String> run =
          Map.of(
              SolverSetup.ALGORITHM,
              job.algorithm(),
              SolverSetup.ITERATIONS,
              "" + Math.min(MOST_PROBE_ITERATIONS, iterations));
      lines.add(
          Snapshots.label(job.problem().orElseThrow())
              + " "
              + SettingsText.write(job.setup().with(run).settings()));
      seconds += (double) options.patience(job, true).toSeconds();
    }
    if (probed.isEmpty()) {
      return Map.of();
    }
    List<String> command = options.java(side, snapshots);
    command.addAll(
        List.of(
            "-cp",
            side.build().classPath(guests),
            PlanProbe.class.getName(),
            Files.write(scratch.resolve("plans.txt"), lines).toString()));
    List<String> hashes =
        Execution.uninterrupted(command, seconds)
            .output()
            .lines()
            .filter(line -> line.startsWith(PlanProbe.MARK))
            .toList();
    // A side that fails here fails in its forks too, which tell the cause.
    return IntStream.range(0, Math.min(hashes.size(), probed.size()))
        .boxed()
        .collect(Collectors.toMap(probed::get, hashes::get));
  }

  @Override
  public void close() throws IOException {
    scratch.close();
  }
}
