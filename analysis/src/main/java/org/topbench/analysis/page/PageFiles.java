package org.topbench.analysis.page;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.topbench.analysis.charts.Drawing;
import org.topbench.analysis.charts.FigureFormat;
import org.topbench.analysis.charts.FigureStyle;
import org.topbench.analysis.charts.Fonts;
import org.topbench.analysis.records.AtomicFile;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.tables.TableFormat;

/** Writes a page into a folder, with each figure and table in each of its formats. */
public final class PageFiles {
  private static final String INDEX = "index.html";
  private static final String SUMMARY = "report.md";
  private static final Pattern LINKED_FILE =
      Pattern.compile("<a href=\"((?:figures|tables)/[a-z0-9-]*\\.[a-z]+)\">");

  private PageFiles() {}

  /** Returns the page's file. Without fonts it has a warning in place of its figures. */
  public static Path write(Page page, Path folder, FigureStyle style) throws IOException {
    List<Figure> figures = new ArrayList<>();
    for (Block block : page.chapters().stream().flatMap(Chapter::allBlocks).toList()) {
      if (block instanceof Block.Figures row) {
        figures.addAll(row.panels());
      } else if (block instanceof Block.Tabular tabular) {
        for (TableFormat format : TableFormat.values()) {
          AtomicFile.write(
              folder.resolve(tabular.name() + "." + format.extension()),
              format.write(tabular.table()));
        }
      } else if (block instanceof Block.Embedded embedded) {
        AtomicFile.write(folder.resolve(embedded.name() + ".html"), embedded.html());
      }
    }
    Optional<String> noFonts = Fonts.problem();
    if (noFonts.isPresent()) {
      page.warn(
          noFonts.get()
              + " The results and tables are kept; 'topbench report' adds the figures afterwards.");
      figures.clear();
    }
    Map<String, Drawing> drawings = draw(figures, folder, style);
    Path index = folder.resolve(INDEX);
    Set<String> stale =
        Files.isRegularFile(index)
            ? linkedFiles(Files.readString(index, StandardCharsets.ISO_8859_1))
            : new HashSet<>();
    String html = new HtmlPage(page, drawings, style).write();
    AtomicFile.write(index, html);
    AtomicFile.write(folder.resolve(SUMMARY), MarkdownPage.write(page, drawings.keySet()));
    // A figure of an earlier report would otherwise pass for one of these results.
    stale.removeAll(linkedFiles(html));
    for (String file : stale) {
      Files.deleteIfExists(folder.resolve(file));
    }
    return index;
  }

  private static Map<String, Drawing> draw(List<Figure> figures, Path folder, FigureStyle style)
      throws IOException {
    try {
      return figures.parallelStream()
          .collect(Collectors.toMap(Figure::name, figure -> draw(figure, folder, style)));
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  private static Drawing draw(Figure figure, Path folder, FigureStyle style) {
    Drawing drawing = style.draw(figure.chart(), figure.scope());
    try {
      Optional<Table> data = figure.chart().data();
      if (data.isPresent()) {
        AtomicFile.write(folder.resolve(figure.name() + ".csv"), TableFormat.CSV.write(data.get()));
      }
      for (FigureFormat format : FigureFormat.values()) {
        AtomicFile.write(
            folder.resolve(figure.name() + "." + format.extension()), format.encode(drawing));
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return drawing;
  }

  private static Set<String> linkedFiles(String html) {
    return LINKED_FILE
        .matcher(html)
        .results()
        .map(link -> link.group(1))
        .collect(Collectors.toCollection(HashSet::new));
  }
}
