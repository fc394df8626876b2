package org.topbench.bench.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line's entry point. */
@Command(
    name = "topbench",
    mixinStandardHelpOptions = true,
    description = "Measures, tunes and reports on solvers for the Team Orienteering Problem.",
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
public final class Topbench {
  Topbench() {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new Topbench()).execute(args));
  }

  @Override
  public String toString() {
    return "topbench";
  }
}
