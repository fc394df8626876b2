package org.topbench.analysis.charts;

import java.util.Optional;

/**
 * How a report's figures are set.
 *
 * @param printed their size on paper, if the user has stated one
 * @param greyscale whether they do without colour
 * @param notes whether each says below it which runs it shows
 */
public record FigureStyle(Optional<PrintSize> printed, boolean greyscale, boolean notes) {
  public static final FigureStyle SCREEN = new FigureStyle(Optional.empty(), false, true);

  /** A figure's width and the size of its labels, both in points of 1/72 inch. */
  public record PrintSize(double width, double fontSize) {
    public static final double USUAL_WIDTH = 475;
    public static final double USUAL_FONT_SIZE = 8;

    /**
     * A narrower figure, in multiples of its font size, leaves no room for a plot beside the
     * labels.
     */
    public static final int LEAST_EMS = 18;

    private int units() {
      return (int) Math.round(width / fontSize * Canvas.TEXT_SIZE);
    }
  }

  /** Lays a chart out for its size, so that it need not be scaled. */
  public Drawing draw(Chart chart, String note) {
    int units = Math.max(chart.leastWidth(), printed.map(PrintSize::units).orElse(0));
    Drawing drawing =
        toned(
            (printed.isPresent() ? chart.drawAt(units) : chart.draw()).withNote(notes ? note : ""));
    return printed
        .map(size -> drawing.printedAt(size.width() * units / size.units()))
        .orElse(drawing);
  }

  public Drawing toned(Drawing drawing) {
    return greyscale ? drawing.inGrey() : drawing;
  }
}
