package org.topbench.instances.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topbench.instances.problem.NodeNames;
import org.topbench.instances.text.TextFile;
import org.topbench.solver.model.InvalidInputException;

class RouterReplyTest {
  private static final NodeNames NAMES = NodeNames.of(List.of("A", "B", "C"));

  /** Writes one leg, whose time is null if it cannot be travelled. */
  private interface Leg {
    String write(int from, int to, Integer time);
  }

  private static String rows(Integer[][] times, String row, Leg leg) {
    return IntStream.range(0, times.length)
        .mapToObj(
            from ->
                row.formatted(
                    IntStream.range(0, times.length)
                        .mapToObj(to -> leg.write(from, to, times[from][to]))
                        .collect(Collectors.joining(",")),
                    NAMES.get(from)))
        .collect(Collectors.joining(","));
  }

  private static List<String> replies(Integer[][] times) {
    String plain = rows(times, "[%s]", (from, to, time) -> "" + time);
    Leg valhalla =
        (from, to, time) ->
            "{'distance':1.5,'time':%s,'to_index':%s,'from_index':%s}".formatted(time, to, from);
    Leg google =
        (from, to, time) ->
            time == null
                ? "{'status':'ZERO_RESULTS'}"
                : "{'distance':{'value':7},'duration':{'text':'1 min','value':%s},'status':'OK'}"
                    .formatted(time);
    Leg routes =
        (from, to, time) ->
            "{"
                + (from == 0 ? "" : "'originIndex':" + from + ",")
                + (to == 0 ? "" : "'destinationIndex':" + to + ",")
                + (time == null
                    ? "'status':{},'condition':'ROUTE_NOT_FOUND'}"
                    : "'duration':'" + time + "s'}");
    String distances = "'distances':[[0,9,9],[9,0,9],[9,9,0]]";
    return Stream.of(
            "{'code':'Ok'," + distances + ",'durations':[" + plain + "],'sources':[{'name':''}]}",
            "{" + distances + ",'times':[" + plain + "],'info':{'copyrights':[]}}",
            "{'status':'finished','solution':{'times':[" + plain + "]}}",
            "{'sources_to_targets':[" + rows(times, "[%s]", valhalla) + "],'units':'miles'}",
            "{'sources_to_targets':{'durations':[" + plain + "]," + distances + "}}",
            "{'rows':[" + rows(times, "{'elements':[%s]}", google) + "],'status':'OK'}",
            "[" + rows(times, "%s", routes) + "]",
            "{"
                + rows(
                    times, "'%2$s':{%1$s}", (from, to, time) -> "'" + NAMES.get(to) + "':" + time)
                + "}")
        .map(reply -> reply.replace('\'', '"'))
        .toList();
  }

  @Property(tries = 50, seed = "11")
  void everyRoutersReplyGivesTheSameLegs(@ForAll long seed) {
    Random random = new Random(seed);
    Integer[][] times = new Integer[3][3];
    double[][] expected = new double[3][3];
    for (int at = 0; at < 9; at++) {
      int seconds = at / 3 == at % 3 ? 0 : 1 + random.nextInt(5000);
      boolean closed = seconds > 4000;
      times[at / 3][at % 3] = closed ? null : seconds;
      expected[at / 3][at % 3] = closed ? Double.POSITIVE_INFINITY : seconds;
    }

    for (String reply : replies(times)) {
      assertThat(MatrixFormat.read(Samples.file(reply), NAMES).entries())
          .as(reply)
          .isDeepEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'code':'TooBig','message':'Too many'} | is an error: 'TooBig, Too many'",
        "{'rows':[],'status':'REQUEST_DENIED'} | is an error: 'REQUEST_DENIED'",
        "{'code':'Ok','distances':[[0,1,1],[1,0,1],[1,1,0]]} | with durations",
        "{'times':[[0,1,1]]} | 3 rows of 3",
        "{'times':[[0,1,1],[1,0,-1],[1,1,0]]} | is negative",
        "{'A':{'B':1,'C':1},'B':{'C':1}} | one direction only",
        "{'A':{'B':1,'D':1},'B':{'A':1}} | no times for 'C', but has some for 'D'"
      })
  void aReplyWithoutTheTimesIsRefused(String reply, String cause) {
    assertThatThrownBy(() -> MatrixFormat.read(Samples.file(reply.replace('\'', '"')), NAMES))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void deepNestingIsRefusedWhereverItIs() {
    for (String opening : List.of("", "{\"hints\":", "{\"solution\":", "[[{\"x\":")) {
      TextFile file = Samples.file(opening + "{\"solution\":".repeat(100_000));

      assertThatThrownBy(() -> MatrixFormat.read(file, NAMES))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("nested past the limit");
    }
  }
}
