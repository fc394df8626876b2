package org.topbench.analysis.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.topbench.analysis.text.Markup;
import org.topbench.analysis.text.Sentences;

/** Writes a table as booktabs floats, which shrink to the text's width and split when large. */
final class LatexTable {
  private static final int ROWS_PER_FLOAT = 40;

  /** A table of more columns spans both columns of a journal's page. */
  private static final int MOST_NARROW_COLUMNS = 6;

  /** More would be set too small to read on A4. */
  private static final int MOST_COLUMNS = 15;

  private static final int LETTERS_PER_COLUMN = 6;
  private static final String CONTINUED = "\\tablename~\\thetable{} (continued)\\par\n";
  private static final String ROW_END = " \\\\\n";

  private LatexTable() {}

  static String write(Table table) {
    List<List<Table.Cell>> rows = table.cells(table.size());
    StringBuilder text = new StringBuilder("% Needs \\usepackage{booktabs,graphicx}.\n");
    String title =
        "\\caption{" + Markup.latex(table.caption()) + "}\n\\label{tab:" + table.name() + "}\n";
    for (List<Integer> part : parts(table)) {
      boolean wide = part.size() > MOST_NARROW_COLUMNS;
      String environment = wide ? "{table*}" : "{table}";
      int from = 0;
      do {
        int to = from + ROWS_PER_FLOAT >= table.size() ? rows.size() : from + ROWS_PER_FLOAT;
        text.append("\\begin" + environment + "[htbp]\n\\centering\\small\n").append(title);
        text.append(
            "\\smallskip\n\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n");
        text.append(wide ? "\\setlength{\\tabcolsep}{3pt}%\n" : "");
        text.append(head(part.stream().map(table.columns()::get).toList()));
        for (int row = from; row < to; row++) {
          text.append(row == table.size() ? "\\midrule\n" : "");
          text.append(
              part.stream()
                  .map(rows.get(row)::get)
                  .map(LatexTable::cell)
                  .collect(Collectors.joining(" & ", "", ROW_END)));
        }
        text.append("\\bottomrule\n\\end{tabular}}\n\\end" + environment + "\n");
        // LaTeX holds only so many floats back, so the parts of a long table are set at once.
        text.append(title.equals(CONTINUED) ? "\\clearpage\n" : "");
        title = CONTINUED;
        from = to;
      } while (from < rows.size());
    }
    return text.toString();
  }

  /** Splits the columns between their groups. Those ahead of the first group stand in each part. */
  private static List<List<Integer>> parts(Table table) {
    List<Table.Column> all = table.columns();
    List<Integer> kept =
        IntStream.range(0, all.size())
            .filter(column -> all.size() <= MOST_COLUMNS || !table.isDispensable(column))
            .boxed()
            .toList();
    List<Integer> stub =
        kept.stream().takeWhile(column -> all.get(column).group().isEmpty()).toList();
    List<List<Integer>> parts = new ArrayList<>(List.of(new ArrayList<>(stub)));
    int from = stub.size();
    for (Map.Entry<String, Integer> group :
        Table.groups(kept.stream().skip(from).map(all::get).toList())) {
      if (from > stub.size()
          && parts.get(parts.size() - 1).size() + group.getValue() > MOST_COLUMNS) {
        parts.add(new ArrayList<>(stub));
      }
      parts.get(parts.size() - 1).addAll(kept.subList(from, from + group.getValue()));
      from += group.getValue();
    }
    return parts;
  }

  /** Breaks a heading at its spaces, so that it does not widen the columns below it. */
  private static String heading(String text, int span) {
    List<String> lines =
        Sentences.wrapped(text, line -> line.length() <= LETTERS_PER_COLUMN * span);
    return lines.size() < 2
        ? Markup.latex(text)
        : lines.stream()
            .map(Markup::latex)
            .collect(Collectors.joining("\\\\", "\\begin{tabular}[b]{@{}c@{}}", "\\end{tabular}"));
  }

  private static String head(List<Table.Column> columns) {
    StringBuilder head = new StringBuilder("\\begin{tabular}{");
    columns.forEach(column -> head.append(column.numeric() ? 'r' : 'l'));
    head.append("}\n\\toprule\n");
    StringJoiner groups = new StringJoiner(" & ", "", ROW_END).setEmptyValue("");
    StringBuilder rules = new StringBuilder();
    int first = 1;
    for (Map.Entry<String, Integer> group : Table.groups(columns)) {
      int span = group.getValue();
      groups.add("\\multicolumn{" + span + "}{c}{" + heading(group.getKey(), span) + "}");
      if (!group.getKey().isEmpty()) {
        rules
            .append("\\cmidrule(lr){")
            .append(first)
            .append('-')
            .append(first + span - 1)
            .append("}\n");
      }
      first += span;
    }
    head.append(groups).append(rules);
    head.append(
        columns.stream()
            .map(column -> heading(column.title(), 1))
            .collect(Collectors.joining(" & ", "{}", ROW_END)));
    return head.append("\\midrule\n").toString();
  }

  private static String cell(Table.Cell cell) {
    String text = Markup.latex(cell.shown());
    String set = cell.numeric() ? text.replace("-", "$-$") : text;
    return cell.bold() ? "\\textbf{" + set + "}" : set;
  }
}
