package org.topbench.bench.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.solver.model.InvalidInputException;

class OptionValuesTest {
  @Test
  void aRangeReachesItsEndWithoutRoundingError() {
    assertThat(OptionValues.list("beta", "0.1:0.3:0.1, 1"))
        .containsExactly("0.1", "0.2", "0.3", "1");
    assertThat(OptionValues.list("iterations", "1e3:2500:1e3")).containsExactly("1000", "2000");
  }

  @Test
  void aRewardModelsColonsAreNoRange() {
    assertThat(OptionValues.list("rewards", "paper,time-decay:decay=0.1:noise=0"))
        .containsExactly("paper", "time-decay:decay=0.1:noise=0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "1,,2",
        "1:2",
        "1:2:0",
        "2:1:1",
        "1:2:-1",
        "1::1",
        "0:1:1e-12",
        "0:1e999999999:1"
      })
  void aFaultyListIsRefusedWithItsOption(String text) {
    assertThatThrownBy(() -> OptionValues.list("beta", text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("--beta");
  }
}
