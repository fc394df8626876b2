package org.topbench.analysis.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.topbench.analysis.statistics.BoxSummary;
import org.topbench.analysis.text.Numbers;

/**
 * Tukey box plots with marked means. XChart's own box chart draws nothing when all values are equal
 * and ends its whiskers at the fence, so the boxes are computed and drawn here.
 */
public final class BoxPlot implements Chart {
  private static final double WIDEST_BOX = 84;
  private static final double BOX_SHARE = 0.58;
  private static final double THINNEST_BOX = 5;
  private static final double TINT = 0.3;

  private static final int LABELLED_BOX_SPACE = 135;
  private static final int AXIS_SPACE = 100;
  private static final int MOST_DOTS = 60;

  private record Box(
      String label, String group, Optional<BoxSummary> summary, List<Double> values) {}

  private final String categoryTitle;
  private final String valueTitle;
  private final List<Box> boxes = new ArrayList<>();
  private final Map<String, Double> references = new LinkedHashMap<>();

  private boolean dotted;

  public BoxPlot(String categoryTitle, String valueTitle) {
    this.categoryTitle = categoryTitle;
    this.valueTitle = valueTitle;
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
            Arrays.stream(values).filter(Double::isFinite).boxed().toList()));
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
  public Drawing draw() {
    return plot(Frame.WIDTH).draw();
  }

  @Override
  public Drawing drawCompact() {
    return plot(Frame.COMPACT_WIDTH).drawCompact();
  }

  private XyPlot plot(int width) {
    List<String> labels = boxes.stream().map(Box::label).toList();
    double widest = Canvas.widest(labels.stream().flatMap(String::lines));
    // Boxes lie on their sides when their labels would not fit below them. Numbers need no more
    // than some of their labels.
    boolean ordered =
        !categoryTitle.isEmpty() && labels.stream().allMatch(l -> l.matches("[-\\d.,]+"));
    boolean upright = (widest + 4) * boxes.size() <= width - AXIS_SPACE || ordered;
    Axis values = Axis.linear(valueTitle);
    Axis categories = Axis.categories(categoryTitle, labels);
    XyPlot plot = upright ? new XyPlot(categories, values) : new XyPlot(values, categories);
    for (int index = 0; index < boxes.size(); index++) {
      Box box = boxes.get(index);
      int at = index;
      Color color = Palette.color(plot.series(box.group()));
      plot.legend()
          .add(
              box.group(),
              SeriesStyle.symbol(
                  Palette.tint(color, TINT),
                  (graphics, x, y) ->
                      outlined(graphics, new Rectangle2D.Double(x - 7, y - 5, 14, 10), color)));
      box.summary()
          .ifPresent(
              summary -> {
                values.including(summary.lowWhisker()).including(summary.highWhisker());
                summary.outliers().forEach(values::including);
                plot.overlay(frame -> paint(frame, upright, at, summary, color, width));
              });
    }
    if (dotted && boxes.stream().allMatch(box -> box.values().size() <= MOST_DOTS)) {
      plot.legend()
          .add(
              "an instance",
              SeriesStyle.symbol(
                  Palette.color(0), (graphics, x, y) -> graphics.fill(Canvas.circle(x, y, 1.9))));
    }
    plot.legend()
        .add(
            "mean",
            SeriesStyle.symbol(
                Color.WHITE,
                (graphics, x, y) -> outlined(graphics, Canvas.diamond(x, y, 4), Palette.INK)));
    references.forEach(upright ? plot::horizontalLine : plot::verticalLine);
    return plot;
  }

  private void paint(
      Frame frame, boolean upright, int index, BoxSummary box, Color color, int figureWidth) {
    // Shapes are laid out as (across, along), and mirrored in the diagonal for lying boxes.
    AffineTransform turn = upright ? new AffineTransform() : new AffineTransform(0, 1, 1, 0, 0, 0);
    DoubleUnaryOperator across = upright ? frame::x : frame::y;
    DoubleUnaryOperator along = upright ? frame::y : frame::x;
    Canvas canvas = frame.canvas();
    double centre = across.applyAsDouble(index);
    double half =
        Math.min(
                WIDEST_BOX * figureWidth / Frame.WIDTH,
                BOX_SHARE * (across.applyAsDouble(1) - across.applyAsDouble(0)))
            / 2;
    double low = along.applyAsDouble(box.lowWhisker());
    double high = along.applyAsDouble(box.highWhisker());
    for (Line2D line :
        List.of(
            new Line2D.Double(centre, low, centre, high),
            new Line2D.Double(centre - half / 2, low, centre + half / 2, low),
            new Line2D.Double(centre - half / 2, high, centre + half / 2, high))) {
      canvas.stroke(turn.createTransformedShape(line), color, Canvas.solid(1.2));
    }
    double lower = along.applyAsDouble(box.lowerQuartile());
    double upper = along.applyAsDouble(box.upperQuartile());
    double length = Math.max(THINNEST_BOX, Math.abs(upper - lower));
    Shape body =
        new Rectangle2D.Double(centre - half, (lower + upper - length) / 2, 2 * half, length);
    Graphics2D graphics = canvas.recorder();
    graphics.setColor(Palette.tint(color, TINT));
    outlined(graphics, turn.createTransformedShape(body), color);
    double median = along.applyAsDouble(box.median());
    canvas.stroke(
        turn.createTransformedShape(
            new Line2D.Double(centre - half, median, centre + half, median)),
        Palette.INK,
        Canvas.solid(1.8));
    List<Double> dots =
        dotted && boxes.get(index).values().size() <= MOST_DOTS
            ? boxes.get(index).values()
            : List.of();
    for (int dot = 0; dot < dots.size(); dot++) {
      // An instance has the same place across every box.
      double offset = 1.6 * half * ((dot + 0.5) / dots.size() - 0.5);
      canvas.fill(
          turn.createTransformedShape(
              Canvas.circle(centre + offset, along.applyAsDouble(dots.get(dot)), 1.9)),
          color);
    }
    for (double outlier : new LinkedHashSet<>(dots.isEmpty() ? box.outliers() : List.of())) {
      Shape ring = Canvas.circle(centre, along.applyAsDouble(outlier), 2.4);
      canvas.stroke(turn.createTransformedShape(ring), color, Canvas.solid(1));
    }
    double mean = along.applyAsDouble(box.mean());
    graphics.setColor(Color.WHITE);
    outlined(graphics, turn.createTransformedShape(Canvas.diamond(centre, mean, 4)), Palette.INK);
    if (upright && boxes.size() * LABELLED_BOX_SPACE <= figureWidth) {
      label(canvas, box.mean(), centre + half + 2, mean);
    }
  }

  private static void label(Canvas canvas, double mean, double x, double y) {
    String label = Numbers.gap(mean).replace('-', '−');
    canvas.fill(
        new Rectangle2D.Double(x, y - 6, Canvas.width(label, Canvas.SMALL_TEXT_SIZE) + 6, 12),
        Color.WHITE);
    canvas.text(label, x + 3, y, Canvas.LEFT, Canvas.SMALL_TEXT_SIZE, Palette.INK);
  }

  private static void outlined(Graphics2D graphics, Shape shape, Color outline) {
    graphics.fill(shape);
    graphics.setColor(outline);
    graphics.setStroke(Canvas.solid(1.2));
    graphics.draw(shape);
  }
}
