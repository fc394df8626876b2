package org.topbench.analysis.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TableFormatTest {
  private final Table table =
      new Table("t", "100% <b>")
          .text("Name")
          .group("Gap")
          .number("Mean", 2)
          .footer("Average", 1234.5)
          .row("=1+1", -0.5)
          .row("[a_b%] <script>|é漢", Table.bold(2))
          .row("x,y", Double.NaN);

  @Test
  void csvGuardsTextAndKeepsNumbersAsNumbers() {
    assertThat(TableFormat.CSV.write(table).lines())
        .containsExactly(
            "Name,Gap: Mean", "'=1+1,-0.5", "[a_b%] <script>|é漢,2", "\"x,y\",", "Average,1234.5");
  }

  @Test
  void latexEscapesNamesAndUsesBooktabs() {
    assertThat(TableFormat.LATEX.write(table))
        .contains(
            "\\caption{100\\% \\textless{}b\\textgreater{}}",
            "\\cmidrule(lr){2-2}", "=1+1 & $-$0.50 \\\\")
        .contains(
            "{[}a\\_b\\%{]} \\textless{}script\\textgreater{}\\textbar{}\\'{e}(U+6F22) & \\textbf{2.00}")
        .contains("\\midrule\nAverage & 1,234.50 \\\\\n\\bottomrule");
  }

  @Test
  void markdownAndHtmlEscapeNames() {
    assertThat(TableFormat.MARKDOWN.write(table))
        .contains("| \\[a\\_b%\\] \\<script\\>\\|é漢 | **2.00** |");
    assertThat(HtmlTable.write(table)).contains("&lt;script&gt;").doesNotContain("<script>");
  }

  @Test
  void aLongLatexTableIsSplitWithoutLosingRows() {
    Table lengthy = new Table("t", "Long").text("Name");
    IntStream.range(0, 100).forEach(row -> lengthy.row("row" + row));
    String latex = TableFormat.LATEX.write(lengthy);
    assertThat(latex.lines().filter(line -> line.startsWith("row"))).hasSize(100);
    assertThat(latex.lines().filter("\\end{table}"::equals)).hasSize(3);
  }
}
