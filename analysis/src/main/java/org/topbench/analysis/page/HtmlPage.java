package org.topbench.analysis.page;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.topbench.analysis.charts.Drawing;
import org.topbench.analysis.charts.FigureFormat;
import org.topbench.analysis.tables.HtmlTable;
import org.topbench.analysis.tables.TableFormat;
import org.topbench.analysis.text.Markup;

/** Writes a page as one HTML file, which has no script and loads nothing. */
final class HtmlPage {
  private final Page page;
  private final Map<String, Drawing> drawings;
  private final StringBuilder html = new StringBuilder();

  /** Takes the drawings by their figures' names. A figure without one is left out. */
  HtmlPage(Page page, Map<String, Drawing> drawings) {
    this.page = page;
    this.drawings = drawings;
  }

  String write() throws IOException {
    html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    html.append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    element("title", page.title());
    try (InputStream style =
        Objects.requireNonNull(HtmlPage.class.getResourceAsStream("report.css"))) {
      html.append("<style>\n").append(new String(style.readAllBytes(), StandardCharsets.UTF_8));
    }
    html.append("</style>\n</head>\n<body>\n<header>\n");
    element("h1", page.title());
    element("p", page.subtitle());
    html.append("</header>\n<main>\n");
    List<Chapter> chapters = page.chapters();
    findings(chapters);
    html.append("<nav>");
    for (int index = 0; index < chapters.size(); index++) {
      link("#part-" + (index + 1), chapters.get(index).title());
    }
    html.append("</nav>\n");
    for (int index = 0; index < chapters.size(); index++) {
      html.append("<section id=\"part-").append(index + 1).append("\">\n");
      element("h2", chapters.get(index).title());
      chapters.get(index).blocks().forEach(this::block);
      html.append("</section>\n");
    }
    return html.append("</main>\n</body>\n</html>\n").toString();
  }

  private void findings(List<Chapter> chapters) {
    for (String warning : page.warnings()) {
      html.append("<p class=\"warning\">").append(Markup.html(warning)).append("</p>\n");
    }
    html.append("<section class=\"findings\">\n<h2>Findings</h2>\n<ul>\n");
    for (Page.Finding finding : page.linkedFindings()) {
      // The evidence in brackets is greyed, so that the claims can be read at a glance.
      String sentence =
          Markup.html(finding.sentence()).replaceAll("\\([^()]*95% [^()]*\\)", "<span>$0</span>");
      html.append("<li>").append(sentence).append(' ');
      IntStream.range(0, chapters.size())
          .filter(index -> chapters.get(index).holds(finding.chapter()))
          .forEach(index -> link("#part-" + (index + 1), "↓"));
      html.append("</li>\n");
    }
    html.append("</ul>\n</section>\n");
  }

  private void block(Block block) {
    if (block instanceof Block.Paragraph paragraph) {
      element("p", paragraph.text());
    } else if (block instanceof Block.Code code) {
      html.append(
          code.text()
              .lines()
              .map(Markup::html)
              .collect(Collectors.joining("\n", "<pre>", "</pre>\n")));
    } else if (block instanceof Block.Figure figure) {
      figure(figure);
    } else if (block instanceof Block.Tabular tabular) {
      html.append("<figure>\n<figcaption>").append(Markup.html(tabular.table().caption()));
      html.append(" <span class=\"files\">");
      for (TableFormat format : TableFormat.values()) {
        link(tabular.name() + "." + format.extension(), format.label());
      }
      html.append("</span></figcaption>\n")
          .append(HtmlTable.write(tabular.table()))
          .append("\n</figure>\n");
    } else if (block instanceof Block.Details details && !details.chapter().blocks().isEmpty()) {
      html.append("<details>\n");
      element("summary", details.chapter().title());
      details.chapter().blocks().forEach(this::block);
      html.append("</details>\n");
    }
  }

  private void figure(Block.Figure figure) {
    Drawing drawing = drawings.get(figure.name());
    if (drawing == null) {
      return;
    }
    String caption = Markup.html(figure.caption());
    html.append("<figure>\n<img width=\"")
        .append(drawing.width())
        .append("\" height=\"")
        .append(drawing.height());
    html.append("\" alt=\"").append(caption).append("\" src=\"data:image/svg+xml;base64,");
    html.append(Base64.getEncoder().encodeToString(drawing.svg())).append("\">\n");
    html.append("<figcaption>").append(caption).append(" <span class=\"files\">");
    for (FigureFormat format : FigureFormat.values()) {
      link(figure.name() + "." + format.extension(), format.name());
    }
    html.append("</span></figcaption>\n</figure>\n");
  }

  private void element(String tag, String text) {
    html.append('<')
        .append(tag)
        .append('>')
        .append(Markup.html(text))
        .append("</")
        .append(tag)
        .append(">\n");
  }

  private void link(String target, String text) {
    html.append("<a href=\"")
        .append(target)
        .append("\">")
        .append(Markup.html(text))
        .append("</a> ");
  }
}
