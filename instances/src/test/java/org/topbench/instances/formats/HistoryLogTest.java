package org.topbench.instances.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.rewards.History;

class HistoryLogTest {
  private static final Problem PLACES = Samples.read(Samples.PLACES, Samples.LIMITS);

  private static History read(String rows, Problem problem) {
    return HistoryLog.read(Samples.file(rows.replace('/', '\n')), problem);
  }

  private static History.Stop stop(int customer, double reward) {
    return new History.Stop(customer, reward, OptionalDouble.empty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "route,position,customer,observed_reward/a,1,Island,7.5/a,2,Old Mill,-2/b,1,Old Mill,9",
        "Tour;Pos;Name;Reward/a;1;OLD MILL;-2/b;0;Old Mill;9/a;0;island;7,5",
        "date,route,position,name,reward/Mon,1,0,Dépôt,0/Mon,1,1,Island,7.5/Mon,1,2,Old Mill,-2/Mon,1,3,Dépôt,/Tue,1,1,Old Mill,9"
      })
  void visitsAreGroupedByRouteAndOrderedByPosition(String rows) {
    assertThat(read(rows, PLACES).routes())
        .containsExactly(List.of(stop(2, 7.5), stop(1, -2)), List.of(stop(1, 9)));
  }

  @Test
  void unnamedCustomersGoByTheirPositionInTheFile() {
    History log =
        read("route,position,customer,reward,arrival/1,1,2.0,5,3.5", Samples.read(Samples.CHAO));
    assertThat(log.routes())
        .containsExactly(List.of(new History.Stop(2, 5, OptionalDouble.of(3.5))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1,1,Atlantis,5,1 | line 2: unknown customer: 'Atlantis'",
        "1,1,Island,,1 | line 2: the observed_reward is missing",
        "1,1,Island,5, | line 2: the arrival is missing",
        "1,,Island,5,1 | line 2: the position is missing",
        "1,2,Island,5,1 | line 2: route '1' has no position 1",
        "1,1,Island,5,1/1,3,Old Mill,5,2 | line 3: route '1' has no position 2",
        "1,1,Island,5,1/1,1,Old Mill,5,2 | line 3: route '1' has position 1 twice",
        "1,1,Island,5,1/1,2,Island,5,2 | line 3: route '1' visits this customer on line 2 too",
        "1,1,Island,5,4/1,2,Old Mill,5,2 | line 3: the arrival is earlier",
        "1,1,Dépôt,5,1 | line 2: 'Dépôt' is a depot",
        "\"\" | line 1: there are no visits"
      })
  void aFaultyVisitIsReportedWithItsLine(String rows, String message) {
    assertThatThrownBy(() -> read("route,position,customer,reward,arrival/" + rows, PLACES))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
