package org.topbench.analysis.page;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.topbench.analysis.tables.TableFormat;
import org.topbench.analysis.text.Markup;

/** Writes a page for code hosts, which show no HTML: the answers, the findings and main tables. */
final class MarkdownPage {
  private MarkdownPage() {}

  static String write(Page page, Set<String> drawn) {
    StringJoiner text = new StringJoiner("\n\n", "", "\n");
    text.add("# " + Markup.markdown(page.title())).add(Markup.markdown(page.subtitle()));
    page.warnings().forEach(warning -> text.add("> " + Markup.markdown(warning)));
    for (Page.Answer answer : page.leadingAnswers()) {
      text.add("## " + Markup.markdown(answer.question())).add(Markup.markdown(answer.sentence()));
      for (Figure panel : answer.panels()) {
        if (drawn.contains(panel.name())) {
          text.add("![](" + panel.name() + ".png)").add(Markup.markdown(panel.caption()));
        }
      }
    }
    text.add("## Findings");
    text.add(
        page.findings().stream()
            .map(f -> "- " + Markup.markdown(f))
            .collect(Collectors.joining("\n")));
    for (Chapter chapter : page.chapters()) {
      List<String> parts =
          chapter.blocks().stream()
              .map(MarkdownPage::text)
              .filter(part -> !part.isEmpty())
              .toList();
      if (!parts.isEmpty()) {
        text.add("## " + Markup.markdown(chapter.title()));
        parts.forEach(text::add);
      }
    }
    return text.add(
            "The other figures and tables are in `index.html`, which `topbench report` writes from this folder.")
        .toString();
  }

  private static String text(Block block) {
    if (block instanceof Block.Paragraph paragraph) {
      return Markup.markdown(paragraph.text());
    }
    if (block instanceof Block.Code code) {
      return code.text().lines().map(line -> "    " + line).collect(Collectors.joining("\n"));
    }
    return block instanceof Block.Tabular tabular
        ? TableFormat.MARKDOWN.write(tabular.table()).stripTrailing()
        : "";
  }
}
