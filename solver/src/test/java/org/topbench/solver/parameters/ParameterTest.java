package org.topbench.solver.parameters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topbench.solver.model.InvalidInputException;

class ParameterTest {
  private static final Settings SETTINGS =
      Settings.defaults(
          "demo",
          List.of(
              Parameter.real("share", 0, 1, 0.5, "").orWords("auto"),
              Parameter.integer("count", 1, 1000, 5, ""),
              Parameter.flag("polish", "")));

  @ParameterizedTest
  @CsvSource({
    "share, 0.30, 0.3",
    "share, 1e-4, 0.0001",
    "share, AUTO, auto",
    "count, 1e2, 100",
    "count, 7.0, 7",
    "polish, TRUE, true"
  })
  void givesEachValueOneSpelling(String name, String typed, String canonical) {
    assertThat(SETTINGS.with(name, typed).asMap()).containsEntry(name, canonical);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "share  | 1.5          | share must be a number from 0 to 1, or auto, not '1.5'",
        "share  | NaN          | not 'NaN'",
        "share  | 1e-999999999 | not '1e-999999999'",
        "count  | 2.5          | count must be a whole number from 1 to 1000",
        "polish | 0            | polish must be false or true",
        "beta   | 0.3          | demo has no parameter 'beta'; it has share, count, polish"
      })
  void refusesAValueAndSaysWhatItTakes(String name, String typed, String message) {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> SETTINGS.with(name, typed))
        .withMessageContaining(message);
  }
}
