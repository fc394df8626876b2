package org.topbench.analysis.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.topbench.analysis.text.Markup;
import org.topbench.analysis.text.Sentences;

/** Lines, markers and text in a figure's own coordinates, which run right and down. */
final class Canvas {
  static final FontRenderContext TEXT_CONTEXT = new FontRenderContext(null, true, true);
  static final int TEXT_SIZE = 13;
  static final int SMALL_TEXT_SIZE = 11;
  static final int LINE_HEIGHT = 17;

  /** Where a text's anchor lies, as a share of its width. */
  static final double LEFT = 0;

  static final double CENTRE = 0.5;
  static final double RIGHT = 1;

  /** From the middle of a capital letter to its baseline, as a share of the font size. */
  private static final double BASELINE = 0.36;

  private static final int NARROWEST_LETTER = 4;

  private final List<Drawing.Mark> marks = new ArrayList<>();

  static double width(String text, int size) {
    return Fonts.of(text, size).getStringBounds(Markup.oneLine(text), TEXT_CONTEXT).getWidth();
  }

  static double widest(Stream<String> lines) {
    return lines.mapToDouble(line -> width(line, TEXT_SIZE)).max().orElse(0);
  }

  /** Returns the text, with its middle left out if it is wider than the limit. */
  static String shortened(String text, double limit) {
    String fitted = text;
    int keep = Math.min(text.length() / 2, (int) limit / NARROWEST_LETTER);
    for (; keep > 1 && width(fitted, TEXT_SIZE) > limit; keep--) {
      fitted = text.substring(0, keep - 1) + "…" + text.substring(text.length() - keep + 1);
    }
    return fitted;
  }

  /** Breaks text at spaces into lines that fit a width. */
  static List<String> wrapped(String text, int size, double limit) {
    return Sentences.wrapped(text, line -> width(line, size) <= limit);
  }

  static BasicStroke solid(double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  }

  static BasicStroke dashed(double width, float... pattern) {
    return new BasicStroke(
        (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
  }

  static Shape circle(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  static Shape square(double x, double y, double radius) {
    return circle(x, y, 0.88 * radius).getBounds2D();
  }

  static Shape diamond(double x, double y, double radius) {
    return AffineTransform.getRotateInstance(Math.PI / 4, x, y)
        .createTransformedShape(square(x, y, radius));
  }

  static Shape moved(Shape shape, double x, double y) {
    return AffineTransform.getTranslateInstance(x, y).createTransformedShape(shape);
  }

  Recorder recorder() {
    return new Recorder(marks);
  }

  void fill(Shape shape, Color color) {
    marks.add(new Drawing.Ink(shape, color, null));
  }

  void stroke(Shape shape, Color color, BasicStroke stroke) {
    marks.add(new Drawing.Ink(shape, color, stroke));
  }

  void line(double x1, double y1, double x2, double y2, Color color, double width) {
    stroke(new Line2D.Double(x1, y1, x2, y2), color, solid(width));
  }

  void text(String text, double x, double y, double anchor) {
    text(text, x, y, anchor, TEXT_SIZE, Palette.INK);
  }

  void small(String text, double x, double y, double anchor, Color color) {
    text(text, x, y, anchor, SMALL_TEXT_SIZE, color);
  }

  /** Writes one line whose capitals are centred on {@code y}. */
  void text(String text, double x, double y, double anchor, int size, Color color) {
    place(text, AffineTransform.getTranslateInstance(x, y), anchor, size, color);
  }

  /** Writes one line that reads upward, centred on the point. */
  void upward(String text, double x, double y) {
    AffineTransform at = AffineTransform.getTranslateInstance(x, y);
    at.quadrantRotate(-1);
    place(text, at, CENTRE, TEXT_SIZE, Palette.INK);
  }

  private void place(String text, AffineTransform at, double anchor, int size, Color color) {
    if (!text.isBlank()) {
      at.translate(-anchor * width(text, size), BASELINE * size);
      marks.add(new Drawing.Text(Markup.oneLine(text), at, size, color));
    }
  }

  void add(Drawing.Mark mark) {
    marks.add(mark);
  }

  void add(Drawing part, double x, double y) {
    part.marks().forEach(mark -> marks.add(mark.moved(AffineTransform.getTranslateInstance(x, y))));
  }

  Drawing finish(int width, int height) {
    return new Drawing(width, height, List.copyOf(marks), OptionalDouble.empty());
  }
}
