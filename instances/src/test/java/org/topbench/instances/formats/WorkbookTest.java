package org.topbench.instances.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.InvalidInputException;

class WorkbookTest {
  private static byte[] workbook(Consumer<Workbook> filling) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      filling.accept(book);
    }
    return bytes.toByteArray();
  }

  private static void row(Worksheet sheet, int row, Object... cells) {
    for (int at = 0; at < cells.length; at++) {
      if (cells[at] instanceof Number number) {
        sheet.value(row, at, number);
      } else {
        sheet.value(row, at, cells[at].toString());
      }
    }
  }

  @Property(tries = 25, seed = "11")
  void aWorkbookAndAJsonArrayReadAsTheirCsv(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Object[]> places =
        IntStream.range(0, 2 + random.nextInt(20))
            .mapToObj(
                at ->
                    new Object[] {
                      "Café " + at,
                      random.nextInt(9000) / 1000.0,
                      random.nextDouble(),
                      at * random.nextInt(2000)
                    })
            .toList();
    String csv =
        places.stream()
            .map("%s,%s,%s,%s\n"::formatted)
            .collect(Collectors.joining("", "name,x,y,score\n", ""));
    String json =
        places.stream()
            .map("{\"name\":\"%s\",\"x\":%s,\"y\":%s,\"score\":%s}"::formatted)
            .collect(Collectors.joining(",", "[", "]"));
    byte[] xlsx =
        workbook(
            book -> {
              Worksheet sheet = book.newWorksheet("Places");
              row(sheet, 2, "name", "x", "y", "score");
              IntStream.range(0, places.size()).forEach(at -> row(sheet, at + 3, places.get(at)));
            });

    String hash = Samples.read(csv, Samples.LIMITS).hash();
    assertThat(Samples.readSaved(xlsx, Samples.LIMITS).hash()).isEqualTo(hash);
    assertThat(Samples.read(json, Samples.LIMITS).hash()).isEqualTo(hash);
  }

  @Test
  void aCellFormattedAsATimeIsOneAndOtherSheetsAreNamed() throws IOException {
    byte[] xlsx =
        workbook(
            book -> {
              row(book.newWorksheet("Read me"), 0, "Our day out");
              Worksheet sheet = book.newWorksheet("Sights");
              row(sheet, 0, "name", "x", "y", "score", "stay");
              row(sheet, 1, "Inn", 0, 0, 0);
              row(sheet, 2, "Tower", 1, 0, 5, 0.75 / 24);
              sheet.style(2, 4).format("h:mm").set();
            });

    Problem problem = Samples.readSaved(xlsx, Samples.withUnits("2h", "4km/h"));

    assertThat(problem.instance().serviceTime(1)).isEqualTo(45 * 60);
    assertThat(Samples.remarks(problem)).contains("the sheet 'Sights', and ignored 'Read me'");
  }

  @Test
  void aFaultNamesTheSheetsRowAndADamagedWorkbookIsRefused() throws IOException {
    byte[] xlsx =
        workbook(
            book -> {
              Worksheet sheet = book.newWorksheet("Places");
              row(sheet, 0, "x", "y", "score");
              row(sheet, 6, 1, 1, -5);
            });

    assertRefused(xlsx, "line 7: the reward is negative");
    for (int length = 4; length < xlsx.length; length += 97) {
      assertRefused(Arrays.copyOf(xlsx, length), "damaged or cut short");
    }
  }

  @Test
  void aZipThatUnpacksToTooMuchIsRefused() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
      byte[] megabyte = "<a/>".repeat(1 << 18).getBytes(UTF_8);
      for (int written = 0; written <= 64; written++) {
        zip.write(megabyte);
      }
    }

    assertRefused(bytes.toByteArray(), "unpacks past the limit of 64 MB");
  }

  private static void assertRefused(byte[] bytes, String cause) {
    assertThatThrownBy(() -> Samples.readSaved(bytes, Samples.LIMITS))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }
}
