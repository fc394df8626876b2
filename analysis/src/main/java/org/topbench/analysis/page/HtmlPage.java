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
import java.util.stream.Stream;
import org.topbench.analysis.charts.Drawing;
import org.topbench.analysis.charts.FigureFormat;
import org.topbench.analysis.charts.FigureStyle;
import org.topbench.analysis.tables.HtmlTable;
import org.topbench.analysis.tables.TableFormat;
import org.topbench.analysis.text.Markup;

/** Writes a page as one HTML file, which loads nothing. Only an embedded page has a script. */
final class HtmlPage {
  private final Page page;
  private final FigureStyle style;
  private final Map<String, Drawing> drawings;
  private final StringBuilder html = new StringBuilder();

  /** Takes the drawings by their figures' names. A figure without one is left out. */
  HtmlPage(Page page, Map<String, Drawing> drawings, FigureStyle style) {
    this.page = page;
    this.style = style;
    this.drawings = drawings;
  }

  String write() throws IOException {
    html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    html.append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    element("title", page.title());
    try (InputStream sheet =
        Objects.requireNonNull(HtmlPage.class.getResourceAsStream("report.css"))) {
      html.append("<style>\n").append(new String(sheet.readAllBytes(), StandardCharsets.UTF_8));
    }
    html.append("</style>\n</head>\n<body>\n<header>\n");
    element("h1", page.title());
    element("p", page.subtitle());
    html.append("</header>\n<main>\n");
    List<Chapter> chapters = page.chapters();
    for (String warning : page.warnings()) {
      html.append("<p class=\"warning\">").append(Markup.html(warning)).append("</p>\n");
    }
    answers();
    findings();
    for (int index = 0; index < chapters.size(); index++) {
      html.append("<details class=\"chapter\">\n");
      element("summary", chapters.get(index).title());
      html.append("<section id=\"part-").append(index + 1).append("\">\n");
      chapters.get(index).blocks().forEach(this::block);
      html.append("</section>\n</details>\n");
    }
    return html.append("</main>\n</body>\n</html>\n").toString();
  }

  private void answers() {
    List<Page.Answer> answers = page.leadingAnswers();
    html.append("<div class=\"answers\">\n");
    for (Page.Answer answer : answers) {
      html.append("<section class=\"answer\">\n");
      element("h2", answer.question());
      element("p", answer.sentence());
      html.append("<figure class=\"panels\">\n");
      for (Figure panel : answer.panels()) {
        Drawing drawing = drawings.get(panel.name());
        if (drawing != null) {
          image(answers.size() > 1 ? style.toned(compact(panel, answer)) : drawing, panel);
        }
      }
      html.append("</figure>\n");
      if (answer.panels().isEmpty()) {
        answer.chapter().blocks().stream()
            .filter(Block.Embedded.class::isInstance)
            .limit(1)
            .forEach(this::block);
      }
      linkTo(answer.chapter(), "More, and the figure's files");
      html.append("</section>\n");
    }
    html.append("</div>\n");
  }

  /** Panels in a column share one note, below the last. */
  private static Drawing compact(Figure panel, Page.Answer answer) {
    boolean last = answer.panels().indexOf(panel) == answer.panels().size() - 1;
    return panel.chart().drawCompact().withNote(last ? panel.scope() : "");
  }

  private void linkTo(Chapter part, String text) {
    List<Chapter> chapters = page.chapters();
    IntStream.range(0, chapters.size())
        .filter(index -> chapters.get(index).holds(part))
        .forEach(index -> html.append(link("#part-" + (index + 1), text)));
  }

  private void findings() {
    html.append("<details class=\"chapter findings\"")
        .append(page.answers().isEmpty() ? " open" : "");
    html.append(">\n<summary>Findings, with their tests and intervals</summary>\n<ul>\n");
    for (Page.Finding finding : page.linkedFindings()) {
      // The evidence in brackets is greyed, so that the claims can be read at a glance.
      String sentence =
          Markup.html(finding.sentence()).replaceAll("\\([^()]*95% [^()]*\\)", "<span>$0</span>");
      html.append("<li>").append(sentence).append(' ');
      linkTo(finding.chapter(), "↓");
      html.append("</li>\n");
    }
    html.append("</ul>\n</details>\n");
  }

  private void block(Block block) {
    if (block instanceof Block.Paragraph paragraph) {
      element("p", paragraph.text());
    } else if (block instanceof Block.Code code) {
      html.append("<pre>").append(lines(code.text())).append("</pre>\n");
    } else if (block instanceof Block.Figures figures) {
      html.append("<div class=\"panels\">\n");
      figures.panels().forEach(this::figure);
      html.append("</div>\n");
    } else if (block instanceof Block.Tabular tabular) {
      html.append("<figure>\n");
      caption(
          tabular.table().caption(),
          Stream.of(TableFormat.values())
              .map(format -> link(tabular.name() + "." + format.extension(), format.label())));
      html.append(HtmlTable.write(tabular.table())).append("\n</figure>\n");
    } else if (block instanceof Block.Embedded embedded) {
      embed(embedded);
    } else if (block instanceof Block.Details details && !details.chapter().blocks().isEmpty()) {
      html.append("<details>\n");
      element("summary", details.chapter().title());
      details.chapter().blocks().forEach(this::block);
      html.append("</details>\n");
    }
  }

  private static String lines(String text) {
    return text.lines().map(Markup::html).collect(Collectors.joining("\n"));
  }

  private void embed(Block.Embedded embedded) {
    html.append(
        "<figure>\n<iframe sandbox=\"allow-scripts\" title=\"%s\" height=\"%s\" srcdoc=\"%s\"></iframe>\n"
            .formatted(Markup.html(embedded.caption()), embedded.height(), lines(embedded.html())));
    caption(embedded.caption(), Stream.of(link(embedded.name() + ".html", "HTML")));
    html.append("</figure>\n");
  }

  private void figure(Figure figure) {
    Drawing drawing = drawings.get(figure.name());
    if (drawing == null) {
      return;
    }
    html.append("<figure>\n");
    image(drawing, figure);
    Stream<String> images =
        Stream.of(FigureFormat.values())
            .map(format -> link(figure.name() + "." + format.extension(), format.name()));
    caption(
        figure.caption(),
        Stream.concat(
            images,
            figure.chart().data().stream().map(any -> link(figure.name() + ".csv", "Data"))));
    html.append("</figure>\n");
  }

  private void image(Drawing drawing, Figure figure) {
    String alt = Markup.html(figure.caption() + " " + figure.scope());
    String svg = Base64.getEncoder().encodeToString(FigureFormat.SVG.encode(drawing));
    html.append(
        "<img width=\"%s\" height=\"%s\" alt=\"%s\" src=\"data:image/svg+xml;base64,%s\">\n"
            .formatted(drawing.width(), drawing.height(), alt, svg));
  }

  private void element(String tag, String text) {
    html.append("<%s>%s</%s>\n".formatted(tag, Markup.html(text), tag));
  }

  private static String link(String target, String text) {
    return "<a href=\"" + target + "\">" + Markup.html(text) + "</a> ";
  }

  /** Writes a caption, with links to the files that hold the same. */
  private void caption(String text, Stream<String> links) {
    html.append("<figcaption>").append(Markup.html(text)).append(" <span class=\"files\">");
    links.forEach(html::append);
    html.append("</span></figcaption>\n");
  }
}
