package org.topbench.analysis.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.internal.chartpart.Annotation;
import org.knowm.xchart.style.HeatMapStyler;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;

/** A grid of values in which lower is lighter. The lowest value of each row is outlined. */
public final class HeatMap implements Chart {
  private static final int ROW_HEIGHT = 38;
  private static final int AXIS_HEIGHT = 84;
  private static final int WIDEST_LABEL = 200;
  private static final double DARK_FROM = 0.55;
  private static final double TIE = 1e-9;

  /** A lower map has no room for its scale below the scale's title. */
  private static final int FEWEST_ROWS = 3;

  private final Axis columns;
  private final Axis rows;
  private final String valueTitle;
  private final double[][] values;
  private final DoubleSummaryStatistics range;

  /** Takes two category axes and the values by row, then by column. A NaN leaves a cell empty. */
  public HeatMap(Axis columns, Axis rows, String valueTitle, double[][] values) {
    this.columns = columns;
    this.rows = rows;
    this.valueTitle = valueTitle;
    this.values = values.clone();
    range =
        Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
  }

  @Override
  public Optional<Table> data() {
    Table table = new Table("", "").text(rows.heading()).text(columns.heading()).number(valueTitle);
    for (int row = 0; row < values.length; row++) {
      for (int column = 0; column < values[row].length; column++) {
        table.row(rows.cell(row), columns.cell(column), values[row][column]);
      }
    }
    return Optional.of(table);
  }

  @Override
  public Drawing drawAt(int figureWidth) {
    Canvas canvas = new Canvas();
    Recorder recorder = canvas.recorder();
    int height = Math.max(FEWEST_ROWS, values.length) * ROW_HEIGHT + AXIS_HEIGHT;
    HeatMapChart chart = new HeatMapChart(figureWidth, height, HeatMapStyler.ChartTheme.XChart);
    chart.setXAxisTitle(recorder.expect(columns.title()));
    chart.setYAxisTitle(recorder.expect(rows.title()));
    List<Number[]> cells = new ArrayList<>();
    for (int row = 0; row < values.length; row++) {
      for (int column = 0; column < values[row].length; column++) {
        if (Double.isFinite(values[row][column])) {
          cells.add(new Number[] {column, values.length - 1 - row, values[row][column]});
        }
      }
    }
    if (cells.isEmpty()) {
      return new XyPlot(columns, rows).drawAt(figureWidth);
    }
    List<String> upward = labels(rows, recorder);
    Collections.reverse(upward);
    chart.addSeries("values", labels(columns, recorder), upward, cells);
    HeatMapStyler style = chart.getStyler();
    Palette.apply(style);
    style.setPlotGridLinesVisible(false).setLegendVisible(true);
    style.setLegendPosition(HeatMapStyler.LegendPosition.OutsideE);
    // XChart thins out the labels of both axes by this one spacing, so it must not exceed a row.
    style.setXAxisTickMarkSpacingHint(ROW_HEIGHT - 8);
    if ((Canvas.widest(columns.labels().stream()) + 4) * values[0].length
        > figureWidth - Math.min(WIDEST_LABEL, 0.4 * figureWidth)) {
      style.setXAxisLabelRotation(90);
    }
    style.setRangeColors(new Color[] {Palette.LIGHTEST, Palette.DARKEST}).setDrawBorder(true);
    style.setGradientColorColumnWeight(12).setGradientColorColumnHeight(height - AXIS_HEIGHT - 30);
    style.setMin(rounded(range.getMin(), recorder)).setMax(rounded(range.getMax(), recorder));
    chart.addAnnotation(new Values(canvas));
    recorder.translate(0, Canvas.LINE_HEIGHT);
    chart.paint(recorder, figureWidth, height - Canvas.LINE_HEIGHT);
    canvas.text(valueTitle, figureWidth - 8, 10, Canvas.RIGHT);
    return canvas.finish(figureWidth, height);
  }

  private static List<String> labels(Axis axis, Recorder recorder) {
    return axis.labels().stream()
        .map(label -> recorder.expect(Canvas.shortened(label, WIDEST_LABEL)))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  // XChart prints the ends of its scale with every digit that they have.
  private double rounded(double value, Recorder recorder) {
    double scale = Math.pow(10, Numbers.gapDecimals(range.getMax()));
    return Double.parseDouble(recorder.expect(String.valueOf(Math.rint(value * scale) / scale)));
  }

  /** The numbers in the cells. XChart's own have one colour, which dark cells would hide. */
  private final class Values extends Annotation {
    private final Canvas canvas;

    Values(Canvas canvas) {
      super(true);
      this.canvas = canvas;
    }

    @Override
    public void paint(Graphics2D graphics) {
      double width =
          (getXAxisScreenValueForMax() - getXAxisScreenValueForMin()) / (double) values[0].length;
      double height =
          (getYAxisScreenValueForMax() - getYAxisScreenValueForMin()) / (double) values.length;
      int decimals = Numbers.gapDecimals(range.getMax());
      String widest = Numbers.fixed(range.getMax(), decimals);
      int size =
          Canvas.width(widest, Canvas.TEXT_SIZE) < width - 8
              ? Canvas.TEXT_SIZE
              : Canvas.SMALL_TEXT_SIZE - 2;
      for (int row = 0; row < values.length; row++) {
        double lowest = Arrays.stream(values[row]).filter(Double::isFinite).min().orElse(0);
        double y = Canvas.LINE_HEIGHT + getYAxisScreenValueForMin() + row * height;
        for (int column = 0; column < values[row].length; column++) {
          double value = values[row][column];
          double x = getXAxisScreenValueForMin() + column * width;
          if (value <= lowest + TIE) {
            canvas.stroke(
                new Rectangle2D.Double(x + 2, y + 2, width - 3, height - 3),
                Palette.color(1),
                Canvas.solid(2.2));
          }
          if (Double.isFinite(value) && Canvas.width(widest, size) < width - 4) {
            boolean dark =
                value - range.getMin() > TIE + DARK_FROM * (range.getMax() - range.getMin());
            canvas.text(
                Numbers.fixed(value, decimals),
                x + width / 2,
                y + height / 2,
                Canvas.CENTRE,
                size,
                dark ? Color.WHITE : Palette.INK);
          }
        }
      }
    }
  }
}
