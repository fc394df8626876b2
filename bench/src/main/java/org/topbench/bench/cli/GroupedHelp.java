package org.topbench.bench.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Lists a command's options under headings, the common ones first. A short list stays one. */
final class GroupedHelp implements IHelpSectionRenderer {
  private static final int LONGEST_SINGLE_LIST = 14;
  private static final String COMMON = "Common options";
  private static final String RUNNING = "Running";

  private static final List<String> COMMON_FLAGS =
      List.of(
          "--instances",
          "--algorithm",
          "--iterations",
          "--time",
          "--seeds",
          "--beta",
          "--configuration",
          "--out",
          "--config",
          "--help",
          "--version",
          RootCommand.HELP_ALL);

  /** The heading of the options that each class declares. */
  private static final List<Map.Entry<Class<?>, String>> HEADINGS =
      List.of(
          Map.entry(SideOptions.class, "Two sides, in turns"),
          Map.entry(SolverOptions.class, "The algorithms' settings"),
          Map.entry(ReportOptions.class, "The report"),
          Map.entry(InputOptions.class, "Instance files"),
          Map.entry(ExternalOptions.class, "Other people's solvers"),
          Map.entry(ReferenceOptions.class, RUNNING),
          Map.entry(BoundOptions.class, "Upper bounds"),
          Map.entry(SlurmOptions.class, "Slurm"));

  @Override
  public String render(Help help) {
    CommandSpec command = help.commandSpec();
    List<OptionSpec> options = command.options().stream().filter(each -> !each.hidden()).toList();
    if (options.size() <= LONGEST_SINGLE_LIST) {
      return help.optionList();
    }
    Map<String, List<OptionSpec>> groups = new LinkedHashMap<>();
    groups.put(COMMON, new ArrayList<>());
    HEADINGS.forEach(heading -> groups.put(heading.getValue(), new ArrayList<>()));
    options.forEach(
        option ->
            groups
                .computeIfAbsent(heading(command, option), unused -> new ArrayList<>())
                .add(option));
    Comparator<OptionSpec> commonFirst =
        Comparator.comparingInt(
            option -> {
              int place = COMMON_FLAGS.indexOf(option.longestName());
              return place >= 0 ? 2 * place : 2 * COMMON_FLAGS.indexOf("--out") + 1;
            });
    StringBuilder text = new StringBuilder();
    groups.forEach(
        (heading, members) -> {
          if (!members.isEmpty()) {
            text.append(help.createHeading("%n%s:%n", heading));
            text.append(
                help.optionListExcludingGroups(
                    members,
                    help.createDefaultLayout(),
                    commonFirst,
                    help.parameterLabelRenderer()));
          }
        });
    return text.toString();
  }

  private static String heading(CommandSpec command, OptionSpec option) {
    if (COMMON_FLAGS.contains(option.longestName())) {
      return COMMON;
    }
    for (Map.Entry<Class<?>, String> heading : HEADINGS) {
      for (CommandSpec mixin : command.mixins().values()) {
        if (heading.getKey().isInstance(mixin.userObject())
            && (mixin.options().contains(option)
                || (mixin.userObject() instanceof SolverOptions solver && solver.has(option)))) {
          return heading.getValue();
        }
      }
    }
    // A sweep's own further options are all about where and when it runs.
    return command.userObject() instanceof SweepCommand ? RUNNING : COMMON;
  }
}
