package org.topbench.bench.throughput;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.WarmupMode;
import org.openjdk.jmh.util.Utils;
import org.topbench.analysis.records.JmhFile;
import org.topbench.analysis.records.Measurement;
import org.topbench.bench.forks.Side;
import org.topbench.solver.model.InvalidInputException;

/** A profile, overridden by whatever options the user passes to JMH. */
public final class JmhOptions {
  // G1 takes page faults for seconds as it grows its heap, which would slow the baselines that
  // allocate and flatter the ratios. The serial collector reuses one young generation.
  private static final List<String> SETTLED_HEAP = List.of("-XX:+UseSerialGC", "-Xmn32m");

  private static final Pattern PARAMETER = Pattern.compile("(?:--?p=?)?([^=]+)=.*");
  private static final Duration PATIENCE_ALONE = Duration.ofMinutes(10);
  private static final Duration PATIENCE_IN_PAIRS = Duration.ofSeconds(30);
  private static final int PATIENCE_MILLIS_PER_NODE = 2;
  private static final int LEAST_MEASUREMENTS = 2;

  private final Profile profile;
  private final CommandLineOptions given;
  private final Map<String, String> parameters = new LinkedHashMap<>();

  /**
   * Parses JMH's own options.
   *
   * @throws InvalidInputException if JMH does not take them, or they would undo topbench's own
   */
  public JmhOptions(Profile profile, List<String> arguments) {
    this.profile = profile;
    try {
      given = new CommandLineOptions(arguments.toArray(String[]::new));
    } catch (CommandLineOptionException refused) {
      throw new InvalidInputException("JMH refuses its options: " + refused.getMessage(), refused);
    }
    for (String argument : arguments) {
      Matcher name = PARAMETER.matcher(argument);
      if (name.matches() && given.getParameter(name.group(1)).hasValue()) {
        parameters.put(name.group(1), String.join(",", given.getParameter(name.group(1)).get()));
      }
    }
    refuse(
        !given.getIncludes().isEmpty()
            || !given.getExcludes().isEmpty()
            || parameters.containsKey(Measurement.INSTANCE)
            || parameters.containsKey(Measurement.VARIANT),
        "choose benchmarks with --suite, --variant and --instances, not through JMH");
    refuse(
        given.getResult().hasValue()
            || given.getResultFormat().hasValue()
            || given.getOutput().hasValue(),
        "JMH's -rf, -rff and -o are not taken: its JSON is kept as jmh.json in --out");
    refuse(
        given.shouldHelp()
            || given.shouldList()
            || given.shouldListWithParams()
            || given.shouldListProfilers()
            || given.shouldListResultFormats(),
        "JMH's -h and -l options are not taken; see topbench bench --help");
    refuseDistortions();
  }

  private void refuseDistortions() {
    refuse(given.getForkCount().orElse(1) < 1, "benchmarks need a fork: -f must be at least 1");
    refuse(given.getOperationsPerInvocation().hasValue(), "JMH's -opi would falsify the scores");
    refuse(
        given.getMeasurementBatchSize().orElse(1) != 1 || given.getWarmupBatchSize().orElse(1) != 1,
        "JMH's -bs and -wbs would falsify the scores: it counts a whole batch as one operation");
    refuse(
        !given.getWarmupIncludes().isEmpty(), "JMH's -wmb is not taken: a fork runs one benchmark");
  }

  private static void refuse(boolean condition, String message) {
    if (condition) {
      throw new InvalidInputException(message);
    }
  }

  /** Returns the values of each {@code -p NAME=VALUES}, which count as {@code --param}. */
  public Map<String, String> parameters() {
    return parameters;
  }

  public Profile profile() {
    return profile;
  }

  /** Returns the number of forks, if the user has fixed it. */
  public OptionalInt forks() {
    return given.getForkCount().hasValue()
        ? OptionalInt.of(given.getForkCount().get())
        : OptionalInt.empty();
  }

  int warmUpForks() {
    return given.getWarmupForkCount().orElse(0);
  }

  List<Mode> modes() {
    Collection<Mode> modes = given.getBenchModes();
    return modes.isEmpty()
        ? List.of(Mode.Throughput)
        : Stream.of(Mode.values())
            .filter(mode -> mode != Mode.All && (modes.contains(mode) || modes.contains(Mode.All)))
            .toList();
  }

  /** Returns whether the user asked for something that only JMH's own output shows. */
  boolean showsLog() {
    return given.verbosity().hasValue() || !given.getProfilers().isEmpty();
  }

  /** Returns whether the number of iterations follows from the length of a call. */
  boolean fitsIterations() {
    return !given.getWarmupIterations().hasValue() || !given.getMeasurementIterations().hasValue();
  }

  /** Returns how long one turn may take. */
  Duration patience(BenchmarkCase job, boolean paired) {
    Duration usual =
        (paired ? PATIENCE_IN_PAIRS : PATIENCE_ALONE)
            .plusMillis((long) PATIENCE_MILLIS_PER_NODE * job.nodes());
    return (given.getTimeout().hasValue()
            ? Duration.ofMillis(millis(given.getTimeout().get()))
            : usual)
        .plusMillis(Math.max(millis(warmUpTurn()), millis(measuredTurn())));
  }

  private static long millis(TimeValue time) {
    return time.convertTo(TimeUnit.MILLISECONDS);
  }

  /** Where the user counts the iterations but gives no length, each is as long as a whole phase. */
  private TimeValue warmUpTurn() {
    return given.getWarmupTime().orElse(turn(given.getWarmupIterations().hasValue()));
  }

  private TimeValue measuredTurn() {
    return given.getMeasurementTime().orElse(turn(given.getMeasurementIterations().hasValue()));
  }

  private TimeValue turn(boolean counted) {
    return TimeValue.milliseconds(counted ? profile.measuredMillis() : profile.turnMillis());
  }

  /** Returns the shortest call that makes a turn clearly longer than it is meant to be. */
  Duration longCall() {
    return Duration.ofMillis(2 * millis(warmUpTurn()));
  }

  private static int iterations(long phaseMillis, TimeValue turn, Duration call) {
    return (int)
        Math.ceil((double) phaseMillis / Math.max(1, Math.max(millis(turn), call.toMillis())));
  }

  /**
   * Completes the options of one fork.
   *
   * @param call how long one call of the benchmark takes, where that is known to be long
   */
  ChainedOptionsBuilder of(
      ChainedOptionsBuilder options,
      BenchmarkCase job,
      Side side,
      Duration call,
      Snapshots snapshots) {
    int measurements =
        Math.max(LEAST_MEASUREMENTS, iterations(profile.measuredMillis(), measuredTurn(), call));
    options
        .parent(given)
        .include("^" + Pattern.quote(job.suite().className() + "."))
        .mode(job.mode())
        .forks(1)
        .warmupForks(0)
        .warmupMode(WarmupMode.INDI)
        .warmupIterations(
            given
                .getWarmupIterations()
                .orElse(iterations(profile.warmUpMillis(job.suite()), warmUpTurn(), call)))
        .warmupTime(warmUpTurn())
        // An even number lets each side go first equally often.
        .measurementIterations(
            given.getMeasurementIterations().orElse(measurements + measurements % 2))
        .measurementTime(
            given
                .getMeasurementTime()
                .orElse(
                    TimeValue.milliseconds(Math.max(millis(measuredTurn()), call.toMillis() / 2))))
        .timeUnit(given.getTimeUnit().orElse(TimeUnit.SECONDS))
        // One thread needs no untimed calls around each iteration to keep others in step.
        .syncIterations(given.shouldSyncIterations().orElse(given.getThreads().orElse(1) != 1))
        .jvmArgs(jvmArguments(side, snapshots).toArray(String[]::new))
        // Otherwise a benchmark that throws is passed over in silence.
        .shouldFailOnError(true);
    side.java().ifPresent(options::jvm);
    if (given.getProfilers().stream().noneMatch(profiler -> profiler.getKlass().equals("gc"))) {
      options.addProfiler(SearchAllocation.class);
    }
    job.jmhParameters().forEach(options::param);
    job.batch().ifPresent(options::operationsPerInvocation);
    return options;
  }

  /** Returns the command that starts a side's JVM, up to its class path. */
  List<String> java(Side side, Snapshots snapshots) {
    List<String> command = new ArrayList<>();
    command.add(side.java().orElse(given.getJvm().orElse(Utils.getCurrentJvm())));
    command.addAll(given.getJvmArgsPrepend().orElse(List.of()));
    command.addAll(jvmArguments(side, snapshots));
    command.addAll(given.getJvmArgsAppend().orElse(List.of()));
    return command;
  }

  /** Forks get this JVM's options, as JMH would give them, and the way to the instances. */
  private List<String> jvmArguments(Side side, Snapshots snapshots) {
    List<String> arguments = new ArrayList<>(given.getJvmArgs().orElse(Side.inheritedOptions()));
    if (side.options().stream().anyMatch(JmhOptions::choosesCollector)) {
      arguments.removeIf(JmhOptions::choosesCollector);
    }
    arguments.addAll(side.options());
    if (Stream.of(
            arguments,
            given.getJvmArgsPrepend().orElse(List.of()),
            given.getJvmArgsAppend().orElse(List.of()))
        .flatMap(Collection::stream)
        .noneMatch(JmhOptions::choosesCollector)) {
      arguments.addAll(0, SETTLED_HEAP);
    }
    // JMH uses Unsafe, of which Java 24 and later warn unless it is allowed.
    arguments.add("-Dsun.misc.unsafe.memory.access=allow");
    arguments.add(snapshots.jvmArgument());
    return arguments;
  }

  private static boolean choosesCollector(String argument) {
    return argument.matches(JmhFile.COLLECTOR_OPTION);
  }
}
