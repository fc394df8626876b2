package org.topbench.analysis.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.topbench.analysis.statistics.BoxSummary;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;

/**
 * Tukey box plots with marked means. XChart's own box chart draws nothing when all values are equal
 * and ends its whiskers at the fence, so the boxes are computed and drawn here.
 */
public final class BoxPlot implements Chart {
  private static final double WIDEST_BOX = 84;
  private static final double BOX_SHARE = 0.58;
  private static final double THINNEST_BOX = 5;
  private static final double CLUSTER_SHARE = 0.84;
  private static final int NARROWEST_CLUSTERED_BOX = 13;

  private static final int LABELLED_BOX_SPACE = 135;
  private static final int AXIS_SPACE = 100;
  private static final int MOST_DOTS = 60;

  private static final Shape SWATCH = new Rectangle2D.Double(-7, -5, 14, 10);

  private record Box(
      String label,
      String group,
      Optional<BoxSummary> summary,
      List<Double> values,
      List<String> instances) {}

  /** A box's centre and the room that it has, in units of one category. */
  private record Slot(double centre, double room) {}

  private final String categoryTitle;
  private final String valueTitle;
  private final List<Box> boxes = new ArrayList<>();
  private final Map<String, Double> references = new LinkedHashMap<>();

  private boolean dotted;
  private String unit = "instance";
  private boolean clustered;
  private List<String> instances = List.of();

  public BoxPlot(String categoryTitle, String valueTitle) {
    this.categoryTitle = categoryTitle;
    this.valueTitle = valueTitle;
  }

  /** Names the instances whose values the next boxes are given, for the figure's data. */
  public BoxPlot of(List<String> names) {
    instances = names;
    return this;
  }

  /** Says that they are values of runs, in the order of their seeds. */
  public BoxPlot ofRuns(String instance, int most) {
    unit = "run";
    return of(Collections.nCopies(most, instance));
  }

  /** Sets boxes with the same label side by side, in the order of their groups. */
  public BoxPlot clustered() {
    clustered = true;
    return this;
  }

  /** Adds a box of one value per instance, without the NaNs. Its label may have several lines. */
  public BoxPlot box(String label, double[] values) {
    return box(label, "", values);
  }

  /** Adds a box in the colour of its group, which the key names. */
  public BoxPlot box(String label, String group, double[] values) {
    boxes.add(
        new Box(
            label,
            group,
            BoxSummary.of(values),
            Arrays.stream(values).filter(Double::isFinite).boxed().toList(),
            IntStream.range(0, values.length)
                .filter(at -> Double.isFinite(values[at]))
                .mapToObj(at -> at < instances.size() ? instances.get(at) : "")
                .toList()));
    return this;
  }

  /** Adds a dashed line at a value, such as zero or an oracle's ceiling. */
  public BoxPlot reference(String name, double value) {
    references.put(name, value);
    return this;
  }

  /** Shows every value as a dot, where they are few enough to tell apart. */
  public BoxPlot withDots() {
    dotted = true;
    return this;
  }

  @Override
  public Drawing drawCompact() {
    return plot(Frame.COMPACT_WIDTH, false).drawCompact();
  }

  @Override
  public Drawing drawAt(int width) {
    return plot(width, false).drawAt(width);
  }

  @Override
  public Optional<Table> data() {
    return Optional.of(data(List.of(this), valueTitle));
  }

  static Table data(List<BoxPlot> plots, String valueTitle) {
    String categoryTitle = plots.get(0).categoryTitle;
    Table table =
        new Table("", "")
            .text(categoryTitle.isEmpty() ? "Box" : categoryTitle)
            .text("Series")
            .text("Kind")
            .text("Instance")
            .number(valueTitle);
    plots.forEach(plot -> plot.tabulate(table));
    return table;
  }

  private void tabulate(Table table) {
    String of = unit.equals("run") ? instances.get(0) : "";
    for (Box box : boxes) {
      String label =
          clustered ? box.label().lines().findFirst().orElse("") : box.label().replace('\n', ' ');
      for (int at = 0; at < box.values().size(); at++) {
        table.row(label, box.group(), "value", box.instances().get(at), box.values().get(at));
      }
      box.summary()
          .ifPresent(
              summary ->
                  table
                      .row(label, box.group(), "low whisker", of, summary.lowWhisker())
                      .row(label, box.group(), "lower quartile", of, summary.lowerQuartile())
                      .row(label, box.group(), "median", of, summary.median())
                      .row(label, box.group(), "upper quartile", of, summary.upperQuartile())
                      .row(label, box.group(), "high whisker", of, summary.highWhisker())
                      .row(label, box.group(), "mean", of, summary.mean()));
    }
  }

  /** Lays it out. A panel is always upright, and its grid has the titles. */
  XyPlot plot(int width, boolean panel) {
    List<String> all = boxes.stream().map(Box::label).toList();
    List<String> labels = clustered ? all.stream().distinct().toList() : all;
    int across = clustered ? (int) boxes.stream().map(Box::group).distinct().count() : 1;
    double widest = Canvas.widest(labels.stream().flatMap(String::lines));
    // Boxes lie on their sides when their labels would not fit below them. Numbers need no more
    // than some of their labels.
    boolean ordered =
        !categoryTitle.isEmpty() && labels.stream().allMatch(l -> l.matches("[-\\d.,]+"));
    boolean upright =
        Math.max(widest + 4, across * NARROWEST_CLUSTERED_BOX) * labels.size() <= width - AXIS_SPACE
            || ordered
            || panel;
    Axis values = Axis.linear(panel ? "" : valueTitle);
    Axis categories = Axis.categories(panel ? "" : categoryTitle, labels);
    XyPlot plot = upright ? new XyPlot(categories, values) : new XyPlot(values, categories);
    plot.widenRows(across);
    for (int index = 0; index < boxes.size(); index++) {
      Box box = boxes.get(index);
      int series = plot.series(box.group());
      Slot slot =
          across > 1
              ? new Slot(
                  labels.indexOf(box.label()) + CLUSTER_SHARE * ((series + 0.5) / across - 0.5),
                  0.8 * CLUSTER_SHARE / across)
              : new Slot(index, BOX_SHARE);
      plot.legend().add(box.group(), key(SWATCH, Palette.fill(series), Palette.color(series)));
      if (box.summary().isPresent()) {
        BoxSummary summary = box.summary().get();
        values.including(summary.lowWhisker()).including(summary.highWhisker());
        summary.outliers().forEach(values::including);
        plot.overlay(frame -> paint(frame, upright, slot, box, series, width));
      }
    }
    if (dotted && boxes.stream().allMatch(box -> box.values().size() <= MOST_DOTS)) {
      plot.legend().add(unit, SeriesStyle.filled(Palette.color(0), Canvas.circle(0, 0, 1.9)));
    }
    plot.legend().add("mean", key(Canvas.diamond(0, 0, 4), Color.WHITE, Palette.INK));
    references.forEach(upright ? plot::horizontalLine : plot::verticalLine);
    return plot;
  }

  private void paint(
      Frame frame, boolean upright, Slot slot, Box values, int series, int figureWidth) {
    BoxSummary box = values.summary().orElseThrow();
    Color color = Palette.color(series);

    // Shapes are laid out as (across, along), and mirrored in the diagonal for lying boxes.

    DoubleUnaryOperator across = upright ? frame::x : frame::y;
    DoubleUnaryOperator along = upright ? frame::y : frame::x;
    Graphics2D graphics = frame.canvas().recorder();
    graphics.transform(upright ? new AffineTransform() : new AffineTransform(0, 1, 1, 0, 0, 0));
    double centre = across.applyAsDouble(slot.centre());
    double half =
        Math.min(
                WIDEST_BOX * figureWidth / Frame.WIDTH,
                slot.room() * (across.applyAsDouble(1) - across.applyAsDouble(0)))
            / 2;
    double low = along.applyAsDouble(box.lowWhisker());
    double high = along.applyAsDouble(box.highWhisker());
    graphics.setColor(color);
    graphics.setStroke(Canvas.solid(1.2));
    graphics.draw(new Line2D.Double(centre, low, centre, high));
    graphics.draw(new Line2D.Double(centre - half / 2, low, centre + half / 2, low));
    graphics.draw(new Line2D.Double(centre - half / 2, high, centre + half / 2, high));
    double lower = along.applyAsDouble(box.lowerQuartile());
    double upper = along.applyAsDouble(box.upperQuartile());
    double length = Math.max(THINNEST_BOX, Math.abs(upper - lower));
    Shape body =
        new Rectangle2D.Double(centre - half, (lower + upper - length) / 2, 2 * half, length);

    graphics.setColor(Palette.fill(series));
    outlined(graphics, body, color);
    double median = along.applyAsDouble(box.median());
    graphics.setColor(Palette.INK);
    graphics.setStroke(Canvas.solid(1.8));
    graphics.draw(new Line2D.Double(centre - half, median, centre + half, median));
    graphics.setColor(color);
    graphics.setStroke(Canvas.solid(1));
    List<Double> dots = dotted && values.values().size() <= MOST_DOTS ? values.values() : List.of();
    for (int dot = 0; dot < dots.size(); dot++) {
      // An instance has the same place across every box.
      double offset = 1.6 * half * ((dot + 0.5) / dots.size() - 0.5);
      graphics.fill(Canvas.circle(centre + offset, along.applyAsDouble(dots.get(dot)), 1.9));
    }
    for (double outlier : new LinkedHashSet<>(dots.isEmpty() ? box.outliers() : List.of())) {
      graphics.draw(Canvas.circle(centre, along.applyAsDouble(outlier), 2.4));
    }
    double mean = along.applyAsDouble(box.mean());
    graphics.setColor(Color.WHITE);
    outlined(graphics, Canvas.diamond(centre, mean, 4), Palette.INK);
    if (upright && !clustered && boxes.size() * LABELLED_BOX_SPACE <= figureWidth) {
      label(frame.canvas(), box.mean(), centre + half + 2, mean);
    }
  }

  private static void label(Canvas canvas, double mean, double x, double y) {
    String label = Numbers.gap(mean).replace('-', '−');
    canvas.fill(
        new Rectangle2D.Double(x, y - 6, Canvas.width(label, Canvas.SMALL_TEXT_SIZE) + 6, 12),
        Color.WHITE);
    canvas.small(label, x + 3, y, Canvas.LEFT, Palette.INK);
  }

  private static void outlined(Graphics2D graphics, Shape shape, Color outline) {
    graphics.fill(shape);
    graphics.setColor(outline);
    graphics.setStroke(Canvas.solid(1.2));
    graphics.draw(shape);
  }

  private static SeriesStyle key(Shape shape, Color fill, Color outline) {
    return SeriesStyle.symbol(
        fill, (graphics, x, y) -> outlined(graphics, Canvas.moved(shape, x, y), outline));
  }
}
