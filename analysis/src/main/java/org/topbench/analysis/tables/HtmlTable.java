package org.topbench.analysis.tables;

import java.util.List;
import java.util.Map;
import org.topbench.analysis.text.Markup;
import org.topbench.analysis.text.Numbers;

/** Writes a table for the page. A very long one is cut short, since its files hold every row. */
public final class HtmlTable {
  private static final int MOST_CELLS = 12_000;
  private static final int LONGEST_UNBROKEN = 26;

  private HtmlTable() {}

  public static String write(Table table) {
    int shown = Math.min(table.size(), Math.max(1, MOST_CELLS / table.columns().size()));
    StringBuilder html = new StringBuilder("<div class=\"scroll\" tabindex=\"0\"><table><thead>");
    if (!Table.groups(table.columns()).isEmpty()) {
      html.append("<tr class=\"groups\">");
      for (Map.Entry<String, Integer> group : Table.groups(table.columns())) {
        html.append("<th colspan=\"").append(group.getValue()).append("\">");
        html.append(
            group.getKey().isEmpty() ? "" : "<span>" + Markup.html(group.getKey()) + "</span>");
      }
    }
    html.append("<tr>");
    for (Table.Column column : table.columns()) {
      html.append(column.numeric() ? "<th>" : "<th class=\"t\">")
          .append(Markup.html(column.title()));
    }
    html.append("<tbody>");
    List<List<Table.Cell>> rows = table.cells(shown);
    for (int row = 0; row < rows.size(); row++) {
      html.append(row == shown ? "<tfoot>\n<tr>" : "\n<tr>");
      for (int column = 0; column < table.columns().size(); column++) {
        Table.Cell cell = rows.get(row).get(column);
        String text = Markup.html(cell.shown());
        String kind = cell.shown().length() > LONGEST_UNBROKEN ? "t long" : "t";
        html.append(table.columns().get(column).numeric() ? "<td>" : "<td class=\"" + kind + "\">");
        html.append(cell.bold() ? "<b>" + text + "</b>" : text);
      }
    }
    html.append("</table></div>");
    if (shown < table.size()) {
      html.append("<p class=\"aside\">These are the first ").append(Numbers.natural(shown));
      html.append(" of ")
          .append(Numbers.count(table.size(), "row"))
          .append(". The files hold all.</p>");
    }
    return html.toString();
  }
}
