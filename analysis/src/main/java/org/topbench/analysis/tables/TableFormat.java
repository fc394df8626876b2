package org.topbench.analysis.tables;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.topbench.analysis.records.CsvText;
import org.topbench.analysis.text.Markup;

/** The files in which every table is written. Text stays text in each of them. */
public enum TableFormat {
  CSV("CSV", "csv"),
  MARKDOWN("Markdown", "md"),
  LATEX("LaTeX", "tex");

  private final String label;
  private final String extension;

  TableFormat(String label, String extension) {
    this.label = label;
    this.extension = extension;
  }

  public String label() {
    return label;
  }

  public String extension() {
    return extension;
  }

  public String write(Table table) {
    return switch (this) {
      case CSV -> csv(table);
      case MARKDOWN -> markdown(table);
      case LATEX -> LatexTable.write(table);
    };
  }

  private static Stream<String> headings(Table table) {
    return table.columns().stream()
        .map(
            column ->
                column.group().isEmpty() ? column.title() : column.group() + ": " + column.title());
  }

  private static String csv(Table table) {
    StringBuilder text = new StringBuilder();
    text.append(CSVFormat.DEFAULT.format(headings(table).map(CsvText::guard).toArray()))
        .append('\n');
    for (List<Table.Cell> row : table.cells(table.size())) {
      Stream<String> cells =
          row.stream().map(c -> c.numeric() ? c.stored() : CsvText.guard(c.stored()));
      text.append(CSVFormat.DEFAULT.format(cells.toArray())).append('\n');
    }
    return text.toString();
  }

  private static String markdown(Table table) {
    StringBuilder text = new StringBuilder(Markup.markdown(table.caption())).append("\n\n");
    text.append(markdownRow(headings(table).map(Markup::markdown)));
    text.append(markdownRow(table.columns().stream().map(c -> c.numeric() ? "---:" : "---")));
    for (List<Table.Cell> row : table.cells(table.size())) {
      text.append(markdownRow(row.stream().map(TableFormat::markdownCell)));
    }
    return text.toString();
  }

  private static String markdownCell(Table.Cell cell) {
    String text = Markup.markdown(cell.shown());
    return cell.bold() ? "**" + text + "**" : text;
  }

  private static String markdownRow(Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
