package org.topbench.bench.forks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.openjdk.jmh.profile.ProfilerException;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.topbench.bench.experiment.Progress;

/** One JMH run of one fork, on a thread of its own, whose iterations wait to be given a turn. */
public final class Fork {
  private static final String CLASS_PATH = "java.class.path";
  private static final int POLL_MILLIS = 50;
  private static final int ENDED = -1;
  private static final int LOG_LINES_ON_FAILURE = 8;

  /** A short limit on a turn is none on the start of a JVM. */
  private static final Duration LEAST_TO_START = Duration.ofSeconds(30);

  private final String name;
  private final String classPath;
  private final Function<ChainedOptionsBuilder, Options> options;
  private final Duration patience;
  private final ByteArrayOutputStream log = new ByteArrayOutputStream();
  private final List<Closeable> sockets = new ArrayList<>();
  private Optional<FutureTask<RunResult>> run = Optional.empty();
  private Optional<Socket> link = Optional.empty();
  private BooleanSupplier interrupted = () -> false;
  private int request = ENDED;
  private int measurements;
  private long nanosInTurns;
  private long quickestTurnNanos = Long.MAX_VALUE;

  /**
   * Describes a fork.
   *
   * @param options completes JMH's options, which begin with the profiler that takes turns
   * @param patience how long one turn may take before the fork counts as hung
   */
  public Fork(
      String name,
      String classPath,
      Function<ChainedOptionsBuilder, Options> options,
      Duration patience) {
    this.name = name;
    this.classPath = classPath;
    this.options = options;
    this.patience = patience;
  }

  /** Starts the fork, and returns once it asks for its first turn. */
  void start(BooleanSupplier stop) throws IOException {
    interrupted = stop;
    ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    sockets.add(server);
    server.setSoTimeout(POLL_MILLIS);
    Options all =
        options.apply(
            new OptionsBuilder().addProfiler(TurnProfiler.class, "" + server.getLocalPort()));
    measurements = all.getMeasurementIterations().orElse(1);
    OutputFormat format =
        OutputFormatFactory.createFormatInstance(
            new PrintStream(log, true, UTF_8), all.verbosity().orElse(VerboseMode.NORMAL));
    FutureTask<RunResult> task = new FutureTask<>(new Runner(all, format)::runSingle);
    run = Optional.of(task);
    // JMH has no option for a fork's class path: it hands on this property.
    String own = System.setProperty(CLASS_PATH, classPath);
    try {
      Thread thread = new Thread(task, "jmh");
      thread.setDaemon(true);
      thread.start();
      Socket socket =
          within(
              Collections.max(List.of(patience, LEAST_TO_START)),
              () -> task.isDone() ? failEarly() : server.accept());
      sockets.add(socket);
      socket.setTcpNoDelay(true);
      socket.setSoTimeout(POLL_MILLIS);
      link = Optional.of(socket);
    } finally {
      System.setProperty(CLASS_PATH, own);
    }
    awaitRequest();
  }

  private Socket failEarly() throws IOException {
    result();
    throw failure("it ran no iteration");
  }

  boolean warmsUp() {
    return request == TurnProfiler.WARM_UP;
  }

  boolean hasEnded() {
    return request == ENDED;
  }

  int measurements() {
    return measurements;
  }

  /** Lets it run one iteration. */
  void release() {
    try {
      link.orElseThrow().getOutputStream().write(1);
    } catch (IOException gone) {
      // Waiting for its next request finds the cause.
      request = ENDED;
    }
  }

  /** Waits until it asks for another turn, or has ended well. */
  void awaitRequest() throws IOException {
    try {
      request = patiently(() -> link.orElseThrow().getInputStream().read());
    } catch (SocketException reset) {
      request = ENDED;
    }
    if (hasEnded()) {
      result();
    }
  }

  void takeTurn() throws IOException {
    long start = System.nanoTime();
    release();
    awaitRequest();
    long nanos = System.nanoTime() - start;
    nanosInTurns += nanos;
    quickestTurnNanos = Math.min(quickestTurnNanos, nanos);
  }

  public Duration timeInTurns() {
    return Duration.ofNanos(nanosInTurns);
  }

  /** Returns its shortest turn so far, which is at least one call of the benchmark. */
  public Duration quickestTurn() {
    return Duration.ofNanos(quickestTurnNanos == Long.MAX_VALUE ? 0 : quickestTurnNanos);
  }

  /** Returns its result once it has ended. */
  public RunResult result() throws IOException {
    return patiently(
        () -> {
          try {
            return run.orElseThrow().get(POLL_MILLIS, TimeUnit.MILLISECONDS);
          } catch (ExecutionException failed) {
            throw failure(cause(failed));
          }
        });
  }

  /** Returns what JMH has printed. */
  public String log() {
    return log.toString(UTF_8);
  }

  /** Something that gives up after a moment. */
  private interface Wait<T> {
    T make() throws IOException, TimeoutException, InterruptedException;
  }

  private <T> T patiently(Wait<T> attempt) throws IOException {
    return within(patience, attempt);
  }

  private <T> T within(Duration limit, Wait<T> attempt) throws IOException {
    long start = System.nanoTime();
    while (!interrupted.getAsBoolean()) {
      try {
        return attempt.make();
      } catch (SocketTimeoutException | TimeoutException notYet) {
        if (System.nanoTime() - start > limit.toNanos()) {
          throw failure(
              "it hangs: one turn took over "
                  + Progress.duration((double) limit.toSeconds())
                  + ". If a call needs so long, allow more, as in '-- -to 10min'");
        }
      } catch (InterruptedException stopped) {
        Thread.currentThread().interrupt();
        break;
      }
    }
    throw new CancellationException("interrupted");
  }

  private IOException failure(String cause) {
    return new IOException("JMH failed at " + name + ": " + cause);
  }

  /** JMH keeps what a benchmark threw as suppressed, and a JVM's own complaint only in its log. */
  private String cause(Throwable failure) {
    Throwable root = failure;
    boolean profiler = false;
    while (root.getCause() != null || root.getSuppressed().length > 0) {
      profiler |= root instanceof ProfilerException;
      root = root.getCause() != null ? root.getCause() : root.getSuppressed()[0];
    }
    String message = String.valueOf(root.getMessage()).strip();
    if (profiler || root instanceof ProfilerException) {
      return root instanceof ClassNotFoundException
          ? "there is no profiler " + message
          : "a profiler cannot start: " + message;
    }
    if (!message.startsWith("Forked VM failed")) {
      return root.getClass().getSimpleName() + ": " + message;
    }
    List<String> said =
        log()
            .lines()
            .map(String::strip)
            .filter(line -> !line.matches("|#.*|<.*|at .*|Iteration .*|gc\\..*|Benchmark had .*"))
            .distinct()
            .toList();
    return (message
            + "\n"
            + String.join(
                "\n", said.subList(Math.max(0, said.size() - LOG_LINES_ON_FAILURE), said.size())))
        .strip();
  }

  boolean isRunning() {
    return run.filter(task -> !task.isDone()).isPresent();
  }

  void disconnect() throws IOException {
    for (Closeable socket : sockets) {
      socket.close();
    }
  }
}
