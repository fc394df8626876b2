package org.topbench.instances.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.topbench.solver.model.InvalidInputException;

/** One sheet of an .xlsx workbook, turned into tab-separated text whose lines are its rows. */
final class Workbook {
  private static final int MAX_ROWS = 1 << 20;
  private static final int MAX_PARTS = 10_000;
  private static final int SECONDS_PER_DAY = 86_400;
  // Excel's columns end at XFD. The library would allocate every cell before a later one.
  private static final Pattern FAR_CELL = Pattern.compile("\\sr\\s*=\\s*[\"']\\$?[A-Za-z]{4}");
  private static final Pattern FORMAT_TEXT =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]");

  private final String name;
  private final List<Remark> remarks = new ArrayList<>();
  private final ByteArrayOutputStream text = new ByteArrayOutputStream();

  Workbook(String name, byte[] bytes, Optional<String> wanted) {
    this.name = name;
    try {
      requireWithinLimits(bytes);
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
        write(book, wanted);
      }
    } catch (InvalidInputException clear) {
      throw clear;
    } catch (IOException | RuntimeException damaged) {
      throw new InvalidInputException(
          name + ": the workbook is damaged or cut short; save it again, or save the sheet as CSV",
          damaged);
    }
  }

  static boolean isZip(byte[] bytes) {
    return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
  }

  byte[] text() {
    return text.toByteArray();
  }

  List<Remark> remarks() {
    return remarks;
  }

  /** Counts what really unpacks, since the sizes that a zip states may be false. */
  private void requireWithinLimits(byte[] bytes) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      if (zip.getEntry("[Content_Types].xml") == null || parts.size() > MAX_PARTS) {
        throw fault("this zip is no .xlsx workbook; unpack it, or save the sheet as CSV");
      }
      long left = TextFile.MAX_BYTES;
      for (ZipArchiveEntry part : parts) {
        try (InputStream input = zip.getInputStream(part)) {
          left -= scan(input, part.getName().endsWith(".xml"), left);
        }
      }
    }
  }

  private long scan(InputStream part, boolean xml, long limit) throws IOException {
    long size = 0;
    long sinceTag = 0;
    String tail = "";
    for (byte[] chunk = part.readNBytes(1 << 16);
        chunk.length > 0;
        chunk = part.readNBytes(1 << 16)) {
      size += chunk.length;
      if (size > limit) {
        throw tooLarge();
      }
      String piece = new String(chunk, StandardCharsets.ISO_8859_1);
      sinceTag = piece.contains("<") ? 0 : sinceTag + chunk.length;
      if (xml && (sinceTag > RowLimit.MAX_CHARS || FAR_CELL.matcher(tail + piece).find())) {
        throw fault("a cell is past the limit of what a sheet can hold");
      }
      tail = piece.substring(Math.max(0, piece.length() - 32));
    }
    return size;
  }

  private void write(ReadableWorkbook book, Optional<String> wanted) throws IOException {
    List<Sheet> sheets = book.getSheets().toList();
    for (Sheet sheet : sheets) {
      boolean eligible =
          wanted
              .map(title -> Words.caseless(title).equals(Words.caseless(sheet.getName())))
              .orElseGet(() -> !isHidden(sheet));
      // A sheet of one column before the table holds notes.
      if (eligible && (write(sheet) > 1 || wanted.isPresent() || sheets.size() == 1)) {
        List<String> others = titles(sheets.stream().filter(other -> !other.equals(sheet)));
        if (!others.isEmpty()) {
          remarks.add(
              new Remark(
                  wanted.isEmpty(),
                  name,
                  ("read the sheet " + Words.quote(sheet.getName()))
                      + (", and ignored " + Words.list(others))));
        }
        return;
      }
    }
    throw fault(
        wanted
                .map(title -> "there is no sheet " + Words.quote(title))
                .orElse("no sheet has a table")
            + ("; the sheets are " + Words.list(titles(sheets.stream()))));
  }

  private static boolean isHidden(Sheet sheet) {
    return sheet.getVisibility() == SheetVisibility.HIDDEN
        || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN;
  }

  private static List<String> titles(Stream<Sheet> sheets) {
    return sheets.map(sheet -> Words.quote(sheet.getName())).toList();
  }

  /** Returns the most cells that a row fills. */
  private long write(Sheet sheet) throws IOException {
    text.reset();
    // The mark says that this is UTF-8, whatever --encoding says of other files.
    text.writeBytes("\uFEFF".getBytes(UTF_8));
    long widest = 0;
    int line = 1;
    try (var rows = sheet.openStream()) {
      for (var each = rows.iterator(); each.hasNext(); line++) {
        var row = each.next();
        if (Math.max(line, row.getRowNum()) > MAX_ROWS) {
          throw fault("the sheet is past the limit of " + MAX_ROWS + " rows");
        }
        for (; line < row.getRowNum(); line++) {
          text.write('\n');
        }
        List<String> cells = new ArrayList<>();
        for (int at = 0; at < row.getCellCount(); at++) {
          cells.add(row.getOptionalCell(at).map(Workbook::spelled).orElse(""));
        }
        widest = Math.max(widest, cells.stream().filter(cell -> !cell.isEmpty()).count());
        append(cells);
      }
    }
    return widest;
  }

  private void append(List<String> cells) {
    if (cells.stream().mapToLong(String::length).sum() > RowLimit.MAX_CHARS) {
      throw fault("a row is past the limit of " + RowLimit.MAX_CHARS + " characters");
    }
    byte[] line = (CSVFormat.TDF.format(cells.toArray()) + "\n").getBytes(UTF_8);
    if (text.size() + line.length > TextFile.MAX_BYTES / 2) {
      throw tooLarge();
    }
    text.writeBytes(line);
  }

  private static String spelled(Cell cell) {
    if (!(cell.getValue() instanceof BigDecimal number)) {
      // A formula that was never calculated has no value, and must not pass for a blank.
      String value = Words.clean(cell.getText());
      return value.isEmpty() && cell.getFormula() != null && cell.getValue() == null
          ? "#N/A"
          : value;
    }
    String format =
        FORMAT_TEXT
            .matcher(
                Objects.requireNonNullElse(cell.getDataFormatString(), "").toLowerCase(Locale.ROOT))
            .replaceAll("");
    if (format.matches(".*[dy].*")) {
      return cell.asDate().toString();
    }
    double value = number.doubleValue();
    if (format.matches(".*(h|ss).*") && value >= 0) {
      // A time is stored as a fraction of a day.
      long seconds = Math.round(value * SECONDS_PER_DAY);
      return String.format(
          Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    return NumberReader.unambiguous(NumberReader.exact(value));
  }

  private InvalidInputException tooLarge() {
    return fault("the workbook unpacks past the limit of " + (TextFile.MAX_BYTES >> 20) + " MB");
  }

  private InvalidInputException fault(String cause) {
    return new InvalidInputException(name + ": " + cause);
  }
}
