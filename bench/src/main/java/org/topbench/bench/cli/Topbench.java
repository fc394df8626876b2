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
import java.util.function.UnaryOperator;
import org.topbench.analysis.records.Manifest;
import org.topbench.bench.experiment.ShellWords;
import org.topbench.bench.forks.Side;
import org.topbench.solver.model.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/** The command line's entry point. */
@Command(
    subcommands = {
      StudyCommand.class,
      SolveCommand.class,
      CheckCommand.class,
      BenchCommand.class,
      SweepCommand.class,
      TuneCommand.class,
      ReportCommand.class,
      ReferencesCommand.class,
      CompareCommand.class,
      ExportCommand.class,
      InstancesCommand.class,
      IraceRunnerCommand.class
    })
public final class Topbench extends RootCommand {
  static final int DONE = 0;
  static final int CHECK_FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int INTERNAL_ERROR = 70;
  static final int INTERRUPTED = 130;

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
        parserFor(arguments)
            .setExecutionStrategy(Topbench::helpOrRun)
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
    if (arguments.contains(RootCommand.HELP_ALL)) {
      command
          .commandLine()
          .getHelpSectionMap()
          .put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, new GroupedHelp());
    } else {
      BriefHelp.install(command);
    }
    SolverOptions.admit(command, UserClasses.algorithmsIn(arguments));
    return commandLine.execute(arguments.toArray(String[]::new));
  }

  private static int helpOrRun(ParseResult parsed) {
    for (ParseResult part = parsed; part != null; part = part.subcommand()) {
      if (part.hasMatchedOption(RootCommand.HELP_ALL)) {
        CommandLine command = part.commandSpec().commandLine();
        command.usage(command.getOut());
        return DONE;
      }
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  /** Returns a parser of just the command that the first word names, since each is slow to load. */
  private static CommandLine parserFor(List<String> arguments) {
    String word = arguments.isEmpty() ? "" : arguments.get(0);
    for (Class<?> command : Topbench.class.getAnnotation(Command.class).subcommands()) {
      if (command.getAnnotation(Command.class).name().equals(word)) {
        return configured(new CommandLine(new RootCommand()).addSubcommand(command));
      }
    }
    return parser(new Topbench());
  }

  static CommandLine parser(Object command) {
    return configured(new CommandLine(command));
  }

  private static CommandLine configured(CommandLine parser) {
    return parser
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(double.class, Topbench::number)
        .registerConverter(Double.class, Topbench::number);
  }

  /** Java alone would read 1d, which may mean a day, as 1. */
  private static double number(String text) {
    try {
      return Double.parseDouble(text.matches("(?i).*[df]\\s*") ? "" : text);
    } catch (NumberFormatException fault) {
      throw new TypeConversionException("'" + text + "' is not a plain number");
    }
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

  /** Returns that command line after the JVM's options, on which a speed depends. */
  static String withJavaOptions(CommandSpec command) {
    String options = String.join(" ", Side.inheritedOptions());
    return (options.isEmpty() ? "" : "JAVA_OPTS=" + ShellWords.quote(options) + " ")
        + typed(command);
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
