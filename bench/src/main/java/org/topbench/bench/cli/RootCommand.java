package org.topbench.bench.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The command {@code topbench} itself, with the options that all of its commands inherit. */
@Command(
    name = "topbench",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    versionProvider = Topbench.Version.class,
    description = "Measures, tunes and reports on solvers for the Team Orienteering Problem.",
    footer = {"", "Example:", "  topbench study"})
class RootCommand implements Callable<Integer> {
  static final String HELP_ALL = "--help-all";

  @Spec private CommandSpec spec;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      scope = ScopeType.INHERIT,
      description = "Read flags from this command's table in a TOML file. Flags given here win.")
  @SuppressWarnings("UnusedVariable") // It is read before parsing, and declared for the help.
  private @Nullable Path config;

  @Option(
      names = HELP_ALL,
      help = true,
      scope = ScopeType.INHERIT,
      description = "Show every option and exit.")
  @SuppressWarnings("UnusedVariable") // It is read from the parser's result.
  private boolean helpAll;

  @Override
  public Integer call() {
    spec.commandLine().usage(spec.commandLine().getErr());
    return Topbench.BAD_INPUT;
  }
}
