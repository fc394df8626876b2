package org.topbench.bench.throughput;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.topbench.analysis.records.JmhFile;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.savings.SavingsParameters;

/** A profile, overridden by whatever options the user passes to JMH. */
public final class JmhOptions {
  private static final int FIRST_JDK_THAT_WARNS_OF_UNSAFE = 24;

  // G1 takes page faults for seconds as it grows its heap, which would slow the baselines that
  // allocate and flatter the ratios. The serial collector reuses one young generation.
  private static final List<String> SETTLED_HEAP = List.of("-XX:+UseSerialGC", "-Xmn32m");

  private final Profile profile;
  private final List<String> betas;
  private final CommandLineOptions given;

  /**
   * Parses JMH's own options. No {@code betas} means each benchmark's default.
   *
   * @throws InvalidInputException if JMH does not take them, or they would undo topbench's own
   */
  public JmhOptions(Profile profile, List<String> betas, List<String> arguments) {
    this.profile = profile;
    try {
      given = new CommandLineOptions(arguments.toArray(String[]::new));
    } catch (CommandLineOptionException refused) {
      throw new InvalidInputException("JMH refuses its options: " + refused.getMessage(), refused);
    }
    refuse(
        !given.getIncludes().isEmpty()
            || !given.getExcludes().isEmpty()
            || given.getParameter("instance").hasValue()
            || given.getParameter("variant").hasValue(),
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
    refuse(given.getForkCount().orElse(1) < 1, "benchmarks need a fork: -f must be at least 1");
    refuse(given.getOperationsPerInvocation().hasValue(), "JMH's -opi would falsify the scores");
    refuse(
        given.getMeasurementBatchSize().orElse(1) != 1 || given.getWarmupBatchSize().orElse(1) != 1,
        "JMH's -bs and -wbs would falsify the scores: it counts a whole batch as one operation");
    this.betas =
        Stream.concat(betas.stream(), given.getParameter("beta").orElse(List.of()).stream())
            .map(SavingsParameters.BETA::canonical)
            .distinct()
            .toList();
  }

  private static void refuse(boolean condition, String message) {
    if (condition) {
      throw new InvalidInputException(message);
    }
  }

  /** Returns whether the user asked for something that only JMH's own output shows. */
  boolean showsLog() {
    return given.verbosity().hasValue() || !given.getProfilers().isEmpty();
  }

  VerboseMode verbosity() {
    return given.verbosity().orElse(VerboseMode.NORMAL);
  }

  Options of(BenchmarkCase job, Snapshots snapshots) {
    TimeValue time = TimeValue.milliseconds(profile.millis());
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .parent(given)
            .include("^" + Pattern.quote(job.suite().className() + "."))
            .param("variant", job.variant())
            .forks(given.getForkCount().orElse(profile.forks()))
            .warmupIterations(given.getWarmupIterations().orElse(profile.warmups()))
            .warmupTime(given.getWarmupTime().orElse(time))
            .measurementIterations(given.getMeasurementIterations().orElse(profile.measurements()))
            .measurementTime(given.getMeasurementTime().orElse(time))
            .timeUnit(given.getTimeUnit().orElse(TimeUnit.SECONDS))
            .jvmArgs(jvmArguments(snapshots))
            // Otherwise a benchmark that throws is passed over in silence.
            .shouldFailOnError(true);
    if (given.getProfilers().stream().noneMatch(profiler -> profiler.getKlass().equals("gc"))) {
      options.addProfiler(SearchAllocation.class);
    }
    if (!betas.isEmpty()) {
      options.param("beta", betas.toArray(String[]::new));
    }
    job.problem().ifPresent(problem -> options.param("instance", Snapshots.label(problem)));
    job.batch().ifPresent(options::operationsPerInvocation);
    return options.build();
  }

  /** Forks get this JVM's options, as JMH would give them, and the way to the instances. */
  private String[] jvmArguments(Snapshots snapshots) {
    List<String> inherited = ManagementFactory.getRuntimeMXBean().getInputArguments();
    List<String> arguments = new ArrayList<>(given.getJvmArgs().orElse(inherited));
    boolean choosesCollector =
        Stream.of(
                arguments,
                given.getJvmArgsPrepend().orElse(List.of()),
                given.getJvmArgsAppend().orElse(List.of()))
            .flatMap(Collection::stream)
            .anyMatch(argument -> argument.matches("-XX:\\+Use\\w+GC"));
    if (!choosesCollector) {
      arguments.addAll(0, SETTLED_HEAP);
    }
    arguments.removeIf(argument -> argument.startsWith(JmhFile.OWN_PROPERTIES));
    if (Runtime.version().feature() >= FIRST_JDK_THAT_WARNS_OF_UNSAFE
        && !given.getJvm().hasValue()) {
      arguments.add("--sun-misc-unsafe-memory-access=allow");
    }
    arguments.add(snapshots.jvmArgument());
    return arguments.toArray(String[]::new);
  }
}
