package org.topbench.analysis.tables;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.topbench.analysis.text.Markup;

/** Writes a table as booktabs floats, which shrink to the text's width and split when long. */
final class LatexTable {
  private static final int ROWS_PER_FLOAT = 40;

  /** A table of more columns spans both columns of a journal's page. */
  private static final int MOST_NARROW_COLUMNS = 6;

  private static final String ROW_END = " \\\\\n";

  private LatexTable() {}

  static String write(Table table) {
    List<List<Table.Cell>> rows = table.cells(table.size());
    StringBuilder text = new StringBuilder("% Needs \\usepackage{booktabs,graphicx}.\n");
    int from = 0;
    boolean wide = table.columns().size() > MOST_NARROW_COLUMNS;
    String environment = wide ? "{table*}" : "{table}";
    do {
      int to = from + ROWS_PER_FLOAT >= table.size() ? rows.size() : from + ROWS_PER_FLOAT;
      text.append("\\begin" + environment + "[htbp]\n\\centering\\small\n");
      text.append(
          from == 0
              ? "\\caption{"
                  + Markup.latex(table.caption())
                  + "}\n\\label{tab:"
                  + table.name()
                  + "}\n"
              : "\\tablename~\\thetable{} (continued)\\par\n");
      text.append(
          "\\smallskip\n\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n");
      text.append(wide ? "\\setlength{\\tabcolsep}{3.5pt}%\n" : "").append(head(table));
      for (int row = from; row < to; row++) {
        text.append(row == table.size() ? "\\midrule\n" : "");
        text.append(
            rows.get(row).stream()
                .map(LatexTable::cell)
                .collect(Collectors.joining(" & ", "", ROW_END)));
      }
      text.append("\\bottomrule\n\\end{tabular}}\n\\end" + environment + "\n");
      // LaTeX holds only so many floats back, so the parts of a long table are set at once.
      text.append(from > 0 ? "\\clearpage\n" : "");
      from = to;
    } while (from < rows.size());
    return text.toString();
  }

  private static String head(Table table) {
    StringBuilder head = new StringBuilder("\\begin{tabular}{");
    table.columns().forEach(column -> head.append(column.numeric() ? 'r' : 'l'));
    head.append("}\n\\toprule\n");
    StringJoiner groups = new StringJoiner(" & ", "", ROW_END).setEmptyValue("");
    StringBuilder rules = new StringBuilder();
    int first = 1;
    for (Map.Entry<String, Integer> group : table.groups()) {
      int span = group.getValue();
      groups.add("\\multicolumn{" + span + "}{c}{" + Markup.latex(group.getKey()) + "}");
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
        table.columns().stream()
            .map(column -> Markup.latex(column.title()))
            .collect(Collectors.joining(" & ", "{}", ROW_END)));
    return head.append("\\midrule\n").toString();
  }

  private static String cell(Table.Cell cell) {
    String text = Markup.latex(cell.shown());
    String set = cell.numeric() ? text.replace("-", "$-$") : text;
    return cell.bold() ? "\\textbf{" + set + "}" : set;
  }
}
