package org.topbench.bench.cli;

import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.topbench.analysis.records.Manifest;
import org.topbench.bench.experiment.ShellWords;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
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

  Topbench() {}

  public static void main(String[] args) {
    // Libraries format numbers and fold letter case by the default locale.
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    System.exit(
        run(
            ConsoleWriter.open(FileDescriptor.out, "stdout"),
            ConsoleWriter.open(FileDescriptor.err, "stderr"),
            args));
  }

  /** Runs a command and returns its exit code. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine commandLine =
        new CommandLine(new Topbench())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((fault, unused) -> Faults.misuse(fault, err))
            .setExecutionExceptionHandler((fault, command, parsed) -> Faults.explain(fault, err));
    try {
      int code = commandLine.execute(args);
      if (out.checkError() && code == DONE) {
        err.println("topbench: standard output could not be written");
        return BAD_INPUT;
      }
      return code;
    } catch (OutOfMemoryError fault) {
      return Faults.explain(fault, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  @Override
  public Integer call() {
    spec.commandLine().usage(spec.commandLine().getErr());
    return BAD_INPUT;
  }

  /** Returns the running command's arguments as they were typed, its own name first. */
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
