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

  Chapter(Page page, String title) {
    this.page = page;
    this.title = title;
  }

  /** Adds a sentence to the findings, which open the page and are printed on the console. */
  public Chapter finding(String sentence) {
    page.add(new Page.Finding(sentence, this));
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

  /** Adds a figure. Its files are called {@code name}, made safe and unique if need be. */
  public Chapter figure(String name, String caption, Chart chart) {
    blocks.add(new Block.Figure(page.fileName("figures", name), caption, chart));
    return this;
  }

  public Chapter table(Table table) {
    blocks.add(new Block.Tabular(page.fileName("tables", table.name()), table));
    return this;
  }

  /** Adds a part that is closed until the reader opens it, and returns that part. */
  public Chapter details(String summary) {
    Chapter details = new Chapter(page, summary);
    blocks.add(new Block.Details(details));
    return details;
  }

  String title() {
    return title;
  }

  List<Block> blocks() {
    return blocks;
  }

  /** Returns every block, those inside details included. */
  Stream<Block> allBlocks() {
    return blocks.stream()
        .flatMap(
            block ->
                block instanceof Block.Details details
                    ? Stream.concat(Stream.of(block), details.chapter().allBlocks())
                    : Stream.of(block));
  }

  boolean holds(Chapter other) {
    return equals(other) || allBlocks().anyMatch(new Block.Details(other)::equals);
  }
}
