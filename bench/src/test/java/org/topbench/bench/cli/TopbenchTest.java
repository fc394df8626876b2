package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class TopbenchTest {
  static Stream<String> commands() {
    return new CommandLine(new Topbench()).getSubcommands().keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandsHelpHasAnExampleOfItsOwn(String command) {
    Cli help = Cli.run(command, "--help");

    assertThat(help.exitCode()).isZero();
    assertThat(help.out()).containsPattern("(?s)Example.*topbench " + command);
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
}
