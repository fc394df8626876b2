package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class TopbenchTest {
  static Stream<String> commands() {
    return Stream.concat(
        new CommandLine(new Topbench()).getSubcommands().keySet().stream(),
        Stream.of("", "instances list", "instances fetch", "instances generate"));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpFitsAScreenWithAnExampleAndHelpAllHasEveryOption(String command) {
    Cli help = Cli.run((Object[]) (command + " --help").strip().split(" "));
    Cli all = Cli.run((Object[]) (command + " --help-all").strip().split(" "));
    CommandLine parser = new CommandLine(new Topbench());
    for (String word : command.isEmpty() ? List.<String>of() : List.of(command.split(" "))) {
      parser = parser.getSubcommands().get(word);
    }
    Set<String> options =
        parser.getCommandSpec().options().stream()
            .filter(each -> !each.hidden())
            .flatMap(each -> Stream.of(each.names()))
            .collect(Collectors.toSet());

    assertThat(List.of(help.exitCode(), all.exitCode())).containsOnly(0);
    assertThat(help.out())
        .containsPattern("(?s)Example.*topbench " + command)
        .contains(
            parser.getSubcommands().isEmpty()
                ? List.of("Usage")
                : parser.getSubcommands().keySet());
    assertThat(help.out().lines())
        .hasSizeLessThanOrEqualTo(23)
        .allMatch(line -> line.length() <= 80);
    assertThat(options)
        .containsAll(
            Pattern.compile("--[a-z-]+")
                .matcher(help.out().substring(0, help.out().indexOf("Example")))
                .results()
                .map(java.util.regex.MatchResult::group)
                .toList());
    assertThat(all.out()).contains(options);
  }

  @Test
  void misuseGetsAShortMessageAndExitCode2() {
    for (Cli run : List.of(Cli.run("swep"), Cli.run("sweep"), Cli.run("solve", "x", "--bta", 1))) {
      assertThat(run.exitCode()).isEqualTo(2);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).startsWith("topbench: ").contains("--help").hasSizeLessThan(400);
    }
  }

  @Test
  void aSwitchTakesTheNextWordOnlyIfThatIsTrueOrFalse() {
    assertThat(Cli.run("solve", "--algorithm", "greedy", "--polish", "uniform-020").exitCode())
        .isZero();
    assertThat(
            Cli.run("sweep", "--polish", "false,true", "--instances", "uniform-020", "--dry-run")
                .out())
        .contains("polish=false", "polish=true");
  }

  @Test
  void aRepeatedOptionIsRefusedSinceOneOfItsValuesWouldBeLost() {
    for (String option : List.of("--beta=1", "--polish")) {
      Cli sweep = Cli.run("sweep", option, option, "--instances", "uniform-020", "--dry-run");

      assertThat(sweep.err()).contains("only once");
    }
  }

  @Test
  void aLetterAfterANumberIsNotDropped() {
    for (String option : List.of("--bound-time=1d", "--reference-time=2F", "--warm-up=1s")) {
      Cli sweep = Cli.run("sweep", option, "--instances", "uniform-020", "--dry-run");

      assertThat(sweep.exitCode()).isEqualTo(2);
      assertThat(sweep.err()).contains(option.split("=", 2)).contains("is not a plain number");
    }
  }
}
