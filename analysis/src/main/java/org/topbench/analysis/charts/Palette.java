package org.topbench.analysis.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.GradientPaint;
import java.awt.Paint;
import java.util.List;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Okabe and Ito's colours, which colour-blind readers tell apart, and a scale of one hue. */
final class Palette {
  static final Color INK = new Color(0x1F2933);
  static final Color MUTED = new Color(0x7B8794);
  static final Color NOTE = new Color(0x52606D);
  static final Color GRID = new Color(0xE7EAEE);
  static final Color CLEAR = new Color(0, true);

  private static final int[] SERIES = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x1F2933
  };
  static final Color LIGHTEST = new Color(0xF3F8FC);
  static final Color DARKEST = new Color(0x08457E);
  private static final double LINE_WIDTH = 1.8;

  /** For each colour after the first. */
  private static final float[][] DASHES = {
    {8, 3}, {2.5f, 2.5f}, {8, 3, 2, 3}, {14, 3}, {2, 2, 2, 6}, {4, 5}
  };

  /**
   * The series' colours are about equally bright, so each has greys of its own for lines and for
   * boxes.
   */
  private static final int[] GREY_LINES = {
    0x000000, 0x707070, 0x404040, 0x909090, 0x202020, 0x808080, 0x585858
  };

  private static final int[] GREY_FILLS = {
    0xFFFFFF, 0xC8C8C8, 0x8C8C8C, 0xE6E6E6, 0xAAAAAA, 0x6E6E6E, 0x505050
  };
  private static final double FILL_STRENGTH = 0.3;

  /** A colour with the grey that stands for it. */
  private static final class Shade extends Color {
    private static final long serialVersionUID = 1L;
    private final Color grey;

    Shade(Color color, Color grey) {
      super(color.getRGB(), true);
      this.grey = grey;
    }
  }

  private Palette() {}

  static Color color(int series) {
    return new Shade(
        new Color(SERIES[series % SERIES.length]), new Color(GREY_LINES[series % SERIES.length]));
  }

  /** Returns the inside of a series' boxes. */
  static Color fill(int series) {
    return new Shade(
        mix(Color.WHITE, color(series), FILL_STRENGTH),
        new Color(GREY_FILLS[series % SERIES.length]));
  }

  static Color grey(Color color) {
    int brightness =
        (int)
            Math.round(0.299 * color.getRed() + 0.587 * color.getGreen() + 0.114 * color.getBlue());
    return color instanceof Shade shade
        ? shade.grey
        : new Color(brightness, brightness, brightness, color.getAlpha());
  }

  static Paint grey(Paint paint) {
    return paint instanceof GradientPaint scale
        ? new GradientPaint(
            scale.getPoint1(), grey(scale.getColor1()), scale.getPoint2(), grey(scale.getColor2()))
        : grey((Color) paint);
  }

  /** Returns a solid line, or a pattern of dashes once the colours begin to repeat. */
  static BasicStroke line(int series) {
    return switch (series / SERIES.length % 3) {
      case 0 -> Canvas.solid(LINE_WIDTH);
      case 1 -> Canvas.dashed(LINE_WIDTH, 6, 3);
      default -> Canvas.dashed(LINE_WIDTH, 2, 2);
    };
  }

  /** Returns a line for a curve without markers. Its dashes tell it apart in grey print too. */
  static BasicStroke curve(int series) {
    return series % SERIES.length == 0
        ? Canvas.solid(LINE_WIDTH)
        : Canvas.dashed(LINE_WIDTH, DASHES[series % SERIES.length - 1]);
  }

  /** Returns a circle, square, diamond or triangle, so that series differ without colour too. */
  static Marker marker(int series, int size) {
    Marker shape =
        List.of(
                SeriesMarkers.CIRCLE,
                SeriesMarkers.SQUARE,
                SeriesMarkers.DIAMOND,
                SeriesMarkers.TRIANGLE_UP)
            .get(series % 4);
    return SeriesStyle.marker((graphics, x, y) -> shape.paint(graphics, x, y, size));
  }

  static Color translucent(Color color, double opacity) {
    return new Shade(withOpacity(color, opacity), withOpacity(grey(color), opacity));
  }

  private static Color withOpacity(Color color, double opacity) {
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), (int) (opacity * 255));
  }

  /** Gives an XChart chart the report's look. */
  static void apply(AxesChartStyler style) {
    Font font = Fonts.of("", Canvas.TEXT_SIZE);
    style.setLegendVisible(false).setChartTitleVisible(false).setChartPadding(8);
    style.setLegendFont(font).setLegendBackgroundColor(CLEAR).setLegendBorderColor(CLEAR);
    style.setChartBackgroundColor(CLEAR).setChartFontColor(INK);
    style.setPlotBackgroundColor(CLEAR).setPlotBorderColor(MUTED).setPlotContentSize(1);
    style.setPlotMargin(0).setPlotTicksMarksVisible(false).setAxisTicksLineVisible(false);
    style.setPlotGridLinesColor(GRID).setPlotGridLinesStroke(Canvas.solid(1));
    style.setAxisTickLabelsFont(font).setAxisTickLabelsColor(INK).setAxisTitleFont(font);
    style.setAxisTickMarksColor(MUTED).setAxisTickMarkLength(4).setAxisTickPadding(6);
    style.setYAxisLabelAlignment(AxesChartStyler.TextAlignment.Right);
    style.setErrorBarsColorSeriesColor(true);
  }

  private static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }
}
