package org.topbench.instances.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellFormatTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "General | 0.5 | 0.5",
        "#,##0.00 [$CHF-807];[Red]-0 | 2.5 | 2.5",
        "_-* #,##0\\ _D_M_- | 6 | 6",
        "0 \"days\" | 3 | 3",
        "#,##0 USD | 7 | 7",
        "@ | 4 | 4",
        "[m] | 0.03125 | 0:45:00",
        "[h]:mm | 100.5 | 2412:00:00",
        "mm:ss.0 | 0.03125 | 0:45:00",
        "[$-409]h:mm AM/PM | 0.75 | 18:00:00",
        "h:mm | 46454.375 | 2027-03-08T09:00",
        "yyyy-mm-dd hh:mm | 46454 | 2027-03-08T00:00",
        "d-mmm | 46454 | 2027-03-08"
      })
  void aValueIsSpelledAsItsFormatMeansIt(String code, double value, String expected) {
    assertThat(CellFormat.of(code).spell(value, LocalDate.of(1899, 12, 30))).isEqualTo(expected);
  }
}
