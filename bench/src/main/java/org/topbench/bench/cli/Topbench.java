package org.topbench.bench.cli;

import java.io.FileDescriptor;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.topbench.analysis.records.Manifest;
import org.topbench.bench.experiment.ShellWords;
import org.topbench.solver.model.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The command line's entry point. */
@Command(
    name = "topbench",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    versionProvider = Topbench.Version.class,
    description = "Measures, tunes and reports on solvers for the Team Orienteering Problem.",
    footer = {"", "Example:", "  topbench study"},
    subcommands = {
      StudyCommand.class,
      SolveCommand.class,
      CheckCommand.class,
      BenchCommand.class,
      SweepCommand.class,
      TuneCommand.class,
      ReportCommand.class,
      CompareCommand.class,
      ExportCommand.class,
      InstancesCommand.class,
      IraceRunnerCommand.class
    })
public final class Topbench implements Callable<Integer> {
  static final int DONE = 0;
  static final int CHECK_FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int INTERNAL_ERROR = 70;
  static final int INTERRUPTED = 130;

  @Spec private CommandSpec spec;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      scope = ScopeType.INHERIT,
      description = "Read flags from this command's table in a TOML file. Flags given here win.")
  @SuppressWarnings("UnusedVariable") // It is read before parsing, and declared for the help.
  private @Nullable Path config;

  Topbench() {}

  public static void main(String[] args) {
    // Libraries format numbers and fold letter case by the default locale.
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    UserClasses.extendClassPath();
    // Results have a writer of their own, so what a user's class prints cannot pass for one.
    System.setOut(System.err);
    System.exit(
        run(
            ConsoleWriter.open(FileDescriptor.out, "stdout"),
            ConsoleWriter.open(FileDescriptor.err, "stderr"),
            args));
  }

  /** Runs a command and returns its exit code. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      int code = execute(out, err, new ArrayList<>(List.of(args)));
      if (out.checkError() && code == DONE) {
        err.println("topbench: standard output could not be written");
        return BAD_INPUT;
      }
      return code;
    } catch (OutOfMemoryError | InvalidInputException | InvalidPathException | IOException fault) {
      return Faults.explain(fault, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int execute(PrintWriter out, PrintWriter err, List<String> typed)
      throws IOException {
    Optional<String> named = CommandWords.remove("--config", typed);
    Optional<ConfigFile> file =
        named.isEmpty() ? Optional.empty() : Optional.of(new ConfigFile(Path.of(named.get())));
    List<String> arguments =
        file.map(each -> each.expand(typed, parser(new Topbench()))).orElse(typed);
    UnaryOperator<String> located =
        message -> file.map(each -> each.locate(message)).orElse(message);
    CommandLine commandLine =
        parser(new Topbench())
            .setOut(out)
            .setErr(err)
            .setParameterExceptionHandler((fault, unused) -> Faults.misuse(fault, located, err))
            .setExecutionExceptionHandler(
                (fault, command, parsed) ->
                    Faults.explain(
                        fault instanceof InvalidInputException
                            ? new InvalidInputException(
                                located.apply(String.valueOf(fault.getMessage())))
                            : fault,
                        err));
    CommandSpec command = CommandWords.commandOf(commandLine, arguments);
    command
        .commandLine()
        .getHelpSectionMap()
        .put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, new GroupedHelp());
    SolverOptions.admit(command, UserClasses.algorithmsIn(arguments));
    return commandLine.execute(arguments.toArray(String[]::new));
  }

  static CommandLine parser(Object command) {
    return new CommandLine(command)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  @Override
  public Integer call() {
    spec.commandLine().usage(spec.commandLine().getErr());
    return BAD_INPUT;
  }

  /**
   * Returns the running command's arguments, its own name first, with those of --config spelled
   * out.
   */
  static List<String> arguments(CommandSpec command) {
    return command.root().commandLine().getParseResult().originalArgs();
  }

  /** Returns the command line that repeats the running command. */
  static String typed(CommandSpec command) {
    return "topbench " + ShellWords.join(arguments(command));
  }

  /**
   * Returns where results go without --out: the git-ignored folder that a checkout's launcher
   * names, or else one in the working directory.
   */
  static Path defaultOut(String name) {
    Path folder = Path.of(System.getProperty("topbench.reports", "topbench-reports"), name);
    Path here = Path.of("").toAbsolutePath();
    return folder.startsWith(here) ? here.relativize(folder) : folder;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"topbench " + Manifest.currentVersion()};
    }
  }
}
