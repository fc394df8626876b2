package org.topbench.analysis.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.topbench.analysis.charts.Chart;
import org.topbench.analysis.tables.Table;

/** A titled part of the page. All text is plain, and is escaped when it is written. */
public final class Chapter {
  private final Page page;
  private final String title;
  private final List<Block> blocks = new ArrayList<>();

  private List<Figure> lastFigures = List.of();

  // Whether its verdicts are the page's, what ends its files' names, and what begins each verdict.
  private boolean headline = true;
  private String suffix = "";
  private String opening = "";

  Chapter(Page page, String title) {
    this.page = page;
    this.title = title;
  }

  /** Tells this chapter's files and verdicts from those of others like it. */
  public Chapter about(String fileSuffix, String verdictOpening) {
    suffix += fileSuffix;
    opening += verdictOpening;
    return this;
  }

  /** Adds a statistical result to the findings, or in an aside to its text. */
  public Chapter finding(String sentence) {
    if (!headline) {
      return text(sentence);
    }
    page.add(new Page.Finding(opening + sentence, this));
    return this;
  }

  public Chapter text(String paragraph) {
    blocks.add(new Block.Paragraph(paragraph));
    return this;
  }

  public Chapter code(String lines) {
    blocks.add(new Block.Code(lines));
    return this;
  }

  /** Adds figures side by side. Their files' names are made safe and unique if need be. */
  public Chapter figures(Figure... panels) {
    lastFigures =
        Stream.of(panels)
            .map(each -> each.named(page.fileName("figures", each.name() + suffix)))
            .toList();
    blocks.add(new Block.Figures(lastFigures));
    return this;
  }

  public Chapter figure(String name, String scope, String caption, Chart chart) {
    return figures(new Figure(name, scope, caption, chart));
  }

  /** Answers a question with one plain sentence and the figures that were added last. */
  public Chapter answer(Question question, String heading, String sentence) {

    if (headline) {
      page.add(question, new Page.Answer(heading, opening + sentence, lastFigures, this));
    }
    return this;
  }

  /** Adds a page that a library has made. Its scripts can reach nothing outside it. */
  public Chapter embed(String name, String caption, String html, int height) {
    blocks.add(new Block.Embedded(page.fileName("figures", name), caption, html, height));
    return this;
  }

  /** Adds a table, unless it has no rows. */
  public Chapter table(Table table) {
    if (table.size() == 0) {
      return this;
    }
    String file = page.fileName("tables", table.name() + suffix);
    table.rename(file.substring(file.indexOf('/') + 1));
    blocks.add(new Block.Tabular(file, table));
    return this;
  }

  /** Adds a part that is closed until the reader opens it, and returns that part. */
  public Chapter details(String summary) {
    Chapter details = new Chapter(page, summary).about(suffix, opening);
    details.headline = headline;
    blocks.add(new Block.Details(details));
    return details;
  }

  /** Adds such a part, whose verdicts stay in it and answer no question. */
  public Chapter aside(String summary) {
    Chapter aside = details(summary);
    aside.headline = false;
    return aside;
  }

  String title() {
    return title;
  }

  List<Block> blocks() {
    return blocks;
  }

  /** Returns every block, those inside details included. */
  Stream<Block> allBlocks() {
    Stream<Block> inner =
        blocks.stream()
            .filter(Block.Details.class::isInstance)
            .flatMap(block -> ((Block.Details) block).chapter().allBlocks());
    return Stream.concat(blocks.stream(), inner);
  }

  boolean holds(Chapter other) {
    return equals(other) || allBlocks().anyMatch(new Block.Details(other)::equals);
  }
}
