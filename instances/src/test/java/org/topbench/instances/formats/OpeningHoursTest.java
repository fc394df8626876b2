package org.topbench.instances.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;

class OpeningHoursTest {
  private static Instance read(String heading, String cells, String... columns) throws IOException {
    String table = "name\tx\ty\tscore\t" + heading + "\nInn\t0\t0\t0\nMill\t1\t0\t5\t" + cells;
    return Samples.readSaved(table, Samples.withUnits("8h", "4km/h", columns)).instance();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2:00 – 5:00 PM | 14 | 17",
        "9:00–5:00 p.m. | 9 | 17",
        "11-2pm | 11 | 14",
        "12 - 5 PM | 12 | 17",
        "9am-5 | 9 | 17",
        "1pm to 5:30 | 13 | 17.5",
        "6 PM–2 AM | 18 | 26",
        "11:00-1:00 AM | 23 | 25",
        "noon to midnight | 12 | 24",
        "18:00-00:00 | 18 | 24",
        "22:00-2:00 | 22 | 26",
        "11:00-01:00 | 11 | 25",
        "08.30-17.15 | 8.5 | 17.25",
        "9.30 - 17 Uhr | 9.5 | 17",
        "9h30-17h | 9.5 | 17",
        "0930-1500 | 9.5 | 15",
        "0930 - 1500 hrs | 9.5 | 15",
        "8.5-17.25 | 8.5 | 17.25",
        "[9, 17] | 9 | 17",
        "from 9:00 | 9 | Infinity",
        "until 5 pm | 0 | 17",
        "Open 9:00 - 17:00 | 9 | 17",
        "Open 24 hours | 0 | Infinity",
        "24/7 | 0 | Infinity",
        "24h | 0 | Infinity",
        "Closed | 0 | 0",
        "2027-03-08 09:00 - 2027-03-08 17:00 | 9 | 17",
        "8.3.2027 9:00-17:00 | 9 | 17",
        "2027-03-08T22:00 to 2027-03-10T06:00 | 22 | 54"
      })
  void aRangeIsReadAsItIsMeant(String cell, double open, double close) throws IOException {
    Instance instance = read("opening hours", cell, "time_window=5");

    assertThat(instance.open(1) / 3600).isEqualTo(open);
    assertThat(instance.close(1) / 3600).isEqualTo(close);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "opening hours | 9.30-17.00 | could be a clock time",
        "window | 900-1700 | (clock)",
        "window | 9:00-5:00 | before it opens",
        "window | 17:00-9:00 | before it opens",
        "window | 9:00-12:00, 14:00-18:00 | one window",
        "Monday | 9am - 5pm | looks like opening hours",
        "opening hours | Mon-Fri 9:00-17:00 | looks like opening hours",
        "Last entry | 16:30 | looks like a closing time",
        "due date | 2027-03-08 | neither a number nor a time",
        "window | 3/8/2027 9:00 - 3/9/2027 9:00 | several dates"
      })
  void whatIsUnclearIsRefused(String heading, String cell, String cause) {
    assertThatThrownBy(() -> read(heading, cell))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theUserSettlesWhatANumeralIs() throws IOException {
    assertThat(read("window", "9.30-17.00", "time_window=5 (clock)").open(1)).isEqualTo(9.5 * 3600);
    assertThat(read("window", "900-1700", "time_window=5 (minutes)").open(1)).isEqualTo(900 * 60);
  }

  @Property(tries = 60, seed = "20")
  void everySpellingOfAWindowReadsAlike(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    LocalTime open = LocalTime.of(random.nextInt(10), random.nextInt(60));
    LocalTime close = open.plusMinutes(1 + random.nextInt(13 * 60));
    for (String pattern :
        List.of(
            "H:mm",
            "HH:mm:ss",
            "h:mm a",
            "hh.mma",
            "HH.mm",
            "HHmm",
            "H'h'mm",
            "'2027-03-08T'HH:mm:ss'+01:00'")) {
      DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
      for (Instance instance :
          List.of(
              read("open\tclose", format.format(open) + "\t" + format.format(close)),
              read("window", format.format(open) + " - " + format.format(close)))) {
        assertThat(List.of(instance.open(1), instance.close(1)))
            .as(pattern)
            .containsExactly((double) open.toSecondOfDay(), (double) close.toSecondOfDay());
      }
    }
  }
}
