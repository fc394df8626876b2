package org.topbench.bench.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topbench.bench.experiment.ShellWords;
import org.topbench.solver.model.InvalidInputException;

class CommandTemplateTest {
  @Test
  void splitsAtSpacesOutsideQuotes() {
    assertThat(CommandTemplate.split(" a  'b c' \"d 'e'\" f\\ g '' C:\\bin\\x.exe '|'"))
        .containsExactly("a", "b c", "d 'e'", "f g", "", "C:\\bin\\x.exe", "|");
  }

  @Test
  void aBackslashThatEndsAWindowsPathProtectsNothing() {
    assertThat(CommandTemplate.split("x \"C:\\my runs\\\" --in=D:\\data\\ .\\ z", false))
        .containsExactly("x", "C:\\my runs\\", "--in=D:\\data\\", ".\\", "z");
    assertThat(CommandTemplate.split("x out\\ \"my runs\\\" z", true))
        .containsExactly("x", "out\\", "my runs\\", "z");
  }

  @Test
  void readsBackWhatItQuotes() {
    List<String> words = List.of("it's", "$(date)", "a b", "", "\"", ">", "back\\");
    assertThat(CommandTemplate.split(ShellWords.join(words))).isEqualTo(words);
  }

  @Test
  void aValueStaysInsideItsArgumentAndIsNotExpandedAgain() {
    CommandTemplate template = new CommandTemplate("run --in={instance} {seed}");
    assertThat(template.fill(Map.of("instance", "a b; $1 \\ {seed}", "seed", "7")))
        .containsExactly("run", "--in=a b; $1 \\ {seed}", "7");
  }

  @Test
  void tellsItsOwnParametersFromSuppliedOnesAndFromOtherBraces() {
    ExternalSolver solver =
        ExternalSolver.parse("x=run {instance} {w=3} {rule} {{kept}} ${HOME} '{\"a\":{w}}'");
    assertThat(solver.parameters()).containsExactly("w", "rule");
    assertThat(solver.arguments(Map.of("instance", "i", "rule", "r")))
        .containsExactly("run", "i", "3", "r", "{kept}", "${HOME}", "{\"a\":3}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "./solver {instance} # takes NAME=",
        "LNS=./solver # built-in",
        "x= # empty",
        "x=./solver 'open # never closed",
        "x=./solver {instance} | tail # needs a shell",
        "x=./solver 2>/dev/null # needs a shell",
        "x=./solver {w=1} {w=2} # two different defaults"
      })
  void refusesADefinitionWithItsCause(String definition, String cause) {
    assertThatThrownBy(() -> ExternalSolver.parse(definition))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }
}
