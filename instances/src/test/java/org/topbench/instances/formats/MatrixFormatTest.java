package org.topbench.instances.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.instances.problem.NodeNames;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.InvalidInputException;

class MatrixFormatTest {
  private static final NodeNames NAMES = NodeNames.of(List.of("A", "Old Mill", "C"));
  private static final double[][] TIMES = {{0, 1.5, 2}, {3, 0, 4}, {50, 6, 0}};

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1.5,2\n3,0,4\n50,6,0",
        "  0  1.5  2\n  3  0  4\n 50  6  0",
        "0 1,5 2\n3 0 4\n50 6 0",
        "Minutes by car\n\n0;1,5;2\n3;0;4\n50;6;0\n;;",
        ",A,Old Mill,C\nA,,1.5,2\nOld Mill,3,,4\nC,50,6,",
        "from,c,a,old mill\nOld Mill,4,3,-\nC,-,50,6\nA,2,-,1.5",
        "C,Old Mill,A,from\n2,1.5,0,A\n4,0,3,Old Mill\n0,6,50,C",
        "A,Old Mill,C\n0,1.5,2\n3,0,4\n50,6,0",
        "A,Old Mill,C,D\n0,1.5,2,9\n3,0,4,9\n50,6,0,9\n9,9,9,0",
        "A\tOld Mill\tC\nA\t0\t1.5\t2\nOld Mill\t3\t0\t4\nC\t50\t6\t0",
        ",A,Old Mill,C\n,min,min,min\nA,0,1.5,2\nOld Mill,3,0,4\nC,50,6,0\nTotal,53,7.5,6",
        "C,0,50,6\nA,2,0,1.5\nOld Mill,4,3,0",
        ",0,1,2\n0,0,1.5,2\n1,3,0,4\n2,50,6,0",
        "0,1,2\n0,1.5,2\n3,0,4\n50,6,0",
        ",A,D,Old Mill,C\nA,0,9,1.5,2\nD,9,0,9,9\nOld Mill,3,9,0,4\nC,50,9,6,0",
        "origin,destination,duration\nA,Old Mill,1.5\nA,C,2\nOld Mill,A,3\nOld Mill,C,4\nC,A,50\nC,Old Mill,6",
        "{\"code\":\"Ok\",\"sources\":[{}],\"durations\":[[0,1.5,2],[3,0,4],[50,6,0]]}"
      })
  void rowsAreOriginsInEveryLayout(String text) {
    assertThat(MatrixFormat.read(Samples.file(text), NAMES).entries()).isDeepEqualTo(TIMES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1.5,2\n3,0,4\n50,6,0",
        "id,2,1,3\n2,0,1.5,2\n1,3,0,4\n3,50,6,0",
        ",1,2,3\n1,0,3,4\n2,1.5,0,2\n3,6,50,0"
      })
  void labelsThatAreNumbersStillNameThePlaces(String text) {
    NodeNames ids = NodeNames.of(List.of("2", "1", "3"));
    assertThat(MatrixFormat.read(Samples.file(text), ids).entries()).isDeepEqualTo(TIMES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "0,1,2/3,0,4 | 2 rows for its 3 columns",
        "0,1/3,0 | line 1: the time in column 3 is missing",
        "0,1,2,3/3,0,4,5/5,6,0,7/1,2,3,0 | 4 columns for 3 nodes",
        "0,1,5/3,0,4/5,6,0/7,8,9 | no column for 'A'",
        "0,1,2/3,0,-4/5,6,0 | line 2: a time is negative",
        "0,1,2/3,0,NaN/5,6,0 | line 2: a time is 'NaN'",
        ",A,Old Mill,C/A,0,1,2/Old Mil,3,0,4/C,5,6,0 | no row for 'Old Mill', and 'Old Mil' is not",
        "from,to,time/A,C,1 | the time from 'A' to 'Old Mill' is missing",
        "[[0,1],[3,0]] | 3 rows of 3 times"
      })
  void aMatrixThatDoesNotFitThePlacesIsRefused(String rows, String message) {
    assertThatThrownBy(() -> MatrixFormat.read(Samples.file(rows.replace('/', '\n')), NAMES))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void depotsMayBeFarApartWhereADetourIsQuick(@TempDir Path folder) throws IOException {
    Path matrix = Files.writeString(folder.resolve("times.csv"), "0,1,99\n99,0,1\n99,99,0");
    ReadOptions options = Samples.options(Optional.empty(), Optional.of("C"), Optional.of(matrix));
    Problem problem = Samples.read("name,reward\nA,0\nB,5\nC,0", options);
    assertThat(problem.instance().times().between(0, 2)).isEqualTo(99);
    assertThat(problem.geometry()).isEmpty();
  }
}
