package org.topbench.instances.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.topbench.solver.model.InvalidInputException;

/** A file read as rows of cells under one separator. Blank rows and comments are left out. */
public final class SeparatedRows implements TableRows {
  private static final String SEPARATORS = "\t;,|";
  private static final int OPENING_ROWS = 40;

  private final TextFile file;
  private final char separator;

  private SeparatedRows(TextFile file, char separator) {
    this.file = file;
    this.separator = separator;
  }

  /** Returns the file under each separator that spreadsheets write. */
  public static List<SeparatedRows> candidates(TextFile file) {
    return SEPARATORS
        .chars()
        .mapToObj(separator -> new SeparatedRows(file, (char) separator))
        .toList();
  }

  /** Returns the file as cells between spaces, as programs write matrices. */
  public static SeparatedRows spaced(TextFile file) {
    return new SeparatedRows(file, ' ');
  }

  @Override
  public boolean commaSeparated() {
    return separator == ',';
  }

  /** Semicolons hint at a decimal comma. */
  @Override
  public boolean pointByDefault() {
    return separator != ';';
  }

  /** Returns the first rows, among which a header may be, as far as this separator reads them. */
  public List<Cells> opening() {
    List<Cells> rows = new ArrayList<>();
    try {
      Iterator<Cells> all = iterator();
      long cells = 0;
      while (rows.size() < OPENING_ROWS && cells < RowLimit.MAX_CHARS / 4 && all.hasNext()) {
        Cells row = all.next();
        rows.add(row);
        cells += row.size();
      }
    } catch (InvalidInputException wrongSeparatorOrReportedByTheFullPass) {
      return rows;
    }
    return rows;
  }

  @Override
  public Iterator<Cells> iterator() {
    return new Pass();
  }

  private final class Pass extends Lookahead<Cells> {
    private final RowLimit limit = new RowLimit(file);
    private final CSVParser parser = parser();
    private final Iterator<CSVRecord> records = parser.iterator();

    private CSVParser parser() {
      CSVFormat format =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(separator)
              .setIgnoreEmptyLines(false)
              .setIgnoreSurroundingSpaces(true)
              .setTrailingData(true)
              .get();
      try {
        return format.parse(limit);
      } catch (IOException impossibleInMemory) {
        throw new UncheckedIOException(impossibleInMemory);
      }
    }

    @Override
    Optional<Cells> read() {
      while (true) {
        long line = parser.getCurrentLineNumber() + 1;
        limit.startRow(line);
        try {
          if (!records.hasNext()) {
            return Optional.empty();
          }
        } catch (UncheckedIOException malformed) {
          throw file.fault(line, "a quotation mark is never closed");
        }
        CSVRecord record = records.next();
        List<String> cells = cleaned(record);
        if (!cells.isEmpty() && !isRemark(cells)) {
          return Optional.of(
              new Cells(line, cells, separator == ' ' ? cells.size() : record.size()));
        }
        limit.countBlankRow();
      }
    }

    private List<String> cleaned(CSVRecord record) {
      List<String> cells = new ArrayList<>(record.size());
      for (String raw : record.values()) {
        if (separator != ' ' || !raw.isEmpty()) {
          cells.add(Words.clean(raw));
        }
      }
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      return cells;
    }

    private boolean isRemark(List<String> cells) {
      // Under a real separator, a row of several cells is data, even if a name begins with "#".
      return (cells.size() == 1 || separator == ' ') && Words.isRemark(cells.get(0));
    }
  }
}
