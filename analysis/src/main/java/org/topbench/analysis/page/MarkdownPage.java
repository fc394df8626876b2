package org.topbench.analysis.page;

import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.topbench.analysis.tables.TableFormat;
import org.topbench.analysis.text.Markup;

/** Writes the open parts of a page as Markdown, which code hosts show where they show no HTML. */
final class MarkdownPage {
  private MarkdownPage() {}

  static String write(Page page, Set<String> drawn) {
    StringJoiner text = new StringJoiner("\n\n", "", "\n");
    text.add("# " + Markup.markdown(page.title())).add(Markup.markdown(page.subtitle()));
    page.warnings().forEach(warning -> text.add("> " + Markup.markdown(warning)));
    text.add("## Findings");
    text.add(
        page.findings().stream()
            .map(f -> "- " + Markup.markdown(f))
            .collect(Collectors.joining("\n")));
    for (Chapter chapter : page.chapters()) {
      text.add("## " + Markup.markdown(chapter.title()));
      for (Block block : chapter.blocks()) {
        if (block instanceof Block.Paragraph paragraph) {
          text.add(Markup.markdown(paragraph.text()));
        } else if (block instanceof Block.Code code) {
          text.add(
              code.text().lines().map(line -> "    " + line).collect(Collectors.joining("\n")));
        } else if (block instanceof Block.Figure figure && drawn.contains(figure.name())) {
          text.add("![](" + figure.name() + ".png)").add(Markup.markdown(figure.caption()));
        } else if (block instanceof Block.Tabular tabular) {
          text.add(TableFormat.MARKDOWN.write(tabular.table()).stripTrailing());
        } else if (block instanceof Block.Details details
            && !details.chapter().blocks().isEmpty()) {
          text.add(
              "In [the full report](index.html): "
                  + Markup.markdown(details.chapter().title())
                  + ".");
        }
      }
    }
    return text.toString();
  }
}
