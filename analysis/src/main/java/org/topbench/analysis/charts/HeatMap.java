package org.topbench.analysis.charts;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.topbench.analysis.text.Numbers;

/** A grid of values in which lower is lighter. The lowest value of each row is outlined. */
public final class HeatMap implements Chart {
  private static final int SCALE_STEPS = 40;
  private static final int SCALE_WIDTH = 160;
  private static final int SCALE_SPACE = 40;
  private static final int ROW_HEIGHT = 38;
  private static final int LOWEST_PLOT = 110;
  private static final double DARK_FROM = 0.55;
  private static final double TIE = 1e-9;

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
  public Drawing draw() {
    Frame frame = new Frame(columns, rows);
    int height =
        frame.paint(
            new Legend(), Frame.WIDTH, Math.max(LOWEST_PLOT, values.length * ROW_HEIGHT + 16));
    for (int row = 0; row < values.length; row++) {
      double lowest = Arrays.stream(values[row]).filter(Double::isFinite).min().orElse(0);
      for (int column = 0; column < values[row].length; column++) {
        if (Double.isFinite(values[row][column])) {
          cell(frame, row, column, values[row][column] <= lowest + TIE);
        }
      }
    }
    scale(frame.canvas(), frame.area().getMaxX(), height + SCALE_SPACE / 2.0 - 4);
    return frame.canvas().finish(Frame.WIDTH, height + SCALE_SPACE - 6);
  }

  private void cell(Frame frame, int row, int column, boolean lowest) {
    double value = values[row][column];
    double span = range.getMax() - range.getMin();
    double share = span > TIE ? (value - range.getMin()) / span : 0;
    Rectangle2D cell = new Rectangle2D.Double();
    cell.setFrameFromDiagonal(
        frame.x(column - 0.5) + 1,
        frame.y(row - 0.5) + 1,
        frame.x(column + 0.5) - 1,
        frame.y(row + 0.5) - 1);
    Canvas canvas = frame.canvas();
    canvas.fill(cell, Palette.shade(share));
    if (lowest) {
      Shape inset =
          new Rectangle2D.Double(
              cell.getX() + 1, cell.getY() + 1, cell.getWidth() - 2, cell.getHeight() - 2);
      canvas.stroke(inset, Palette.color(1), Canvas.solid(2.2));
    }
    int decimals = Numbers.gapDecimals(range.getMax());
    String widest = Numbers.fixed(range.getMax(), decimals);
    int size =
        Canvas.width(widest, Canvas.TEXT_SIZE) < cell.getWidth() - 6
            ? Canvas.TEXT_SIZE
            : Canvas.SMALL_TEXT_SIZE - 2;
    if (Canvas.width(widest, size) < cell.getWidth() - 2) {
      canvas.text(
          Numbers.fixed(value, decimals),
          cell.getCenterX(),
          cell.getCenterY(),
          Canvas.CENTRE,
          size,
          share > DARK_FROM ? Color.WHITE : Palette.INK);
    }
  }

  private void scale(Canvas canvas, double right, double y) {
    String highest = Numbers.gap(range.getMax());
    double start = right - Canvas.width(highest, Canvas.TEXT_SIZE) - 6 - SCALE_WIDTH;
    double step = (double) SCALE_WIDTH / SCALE_STEPS;
    for (int shade = 0; shade < SCALE_STEPS; shade++) {
      // Each shade runs to the end and is painted over by the next, which leaves no seams.
      canvas.fill(
          new Rectangle2D.Double(start + shade * step, y - 6, SCALE_WIDTH - shade * step, 12),
          Palette.shade(shade / (SCALE_STEPS - 1.0)));
    }
    canvas.text(highest, right, y, Canvas.RIGHT);
    canvas.text(valueTitle + "   " + Numbers.gap(range.getMin()), start - 6, y, Canvas.RIGHT);
  }
}
