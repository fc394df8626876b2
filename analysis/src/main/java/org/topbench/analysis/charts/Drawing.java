package org.topbench.analysis.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A finished figure as shapes and text, which every {@link FigureFormat} paints alike.
 *
 * @param pointsPerUnit the points that one unit takes on paper, if its printed size is stated
 */
public record Drawing(int width, int height, List<Mark> marks, OptionalDouble pointsPerUnit) {

  private static final int NOTE_MARGIN = 8;
  private static final int NOTE_LINE = 14;

  /** Something on a figure. */
  interface Mark {
    void paint(Graphics2D graphics);

    Mark inGrey();

    Mark moved(AffineTransform shift);
  }

  /** A shape that is stroked, or filled if it has no stroke. */
  record Ink(Shape shape, Paint paint, @Nullable BasicStroke stroke) implements Mark {
    @Override
    public Mark inGrey() {
      return new Ink(shape, Palette.grey(paint), stroke);
    }

    @Override
    public Mark moved(AffineTransform shift) {
      return new Ink(shift.createTransformedShape(shape), paint, stroke);
    }

    @Override
    public void paint(Graphics2D graphics) {
      graphics.setPaint(paint);
      if (stroke == null) {
        graphics.fill(shape);
      } else {
        graphics.setStroke(stroke);
        graphics.draw(shape);
      }
    }
  }

  /** A line of text, whose baseline starts at the origin of {@code at}. */
  record Text(String text, AffineTransform at, int size, Color color) implements Mark {
    @Override
    public Mark inGrey() {
      return new Text(text, at, size, Palette.grey(color));
    }

    @Override
    public Mark moved(AffineTransform shift) {
      AffineTransform both = new AffineTransform(shift);
      both.concatenate(at);
      return new Text(text, both, size, color);
    }

    @Override
    public void paint(Graphics2D graphics) {
      AffineTransform before = graphics.getTransform();
      graphics.transform(at);
      graphics.setPaint(color);
      graphics.setFont(Fonts.of(text, size));
      graphics.drawString(text, 0, 0);
      graphics.setTransform(before);
    }
  }

  Drawing printedAt(double points) {
    return new Drawing(width, height, marks, OptionalDouble.of(points / width));
  }

  Drawing inGrey() {
    return new Drawing(width, height, marks.stream().map(Mark::inGrey).toList(), pointsPerUnit);
  }

  /** Returns this figure with a note in small print below it. */
  public Drawing withNote(String note) {
    Canvas canvas = new Canvas();
    marks.forEach(canvas::add);
    int bottom = height + NOTE_MARGIN / 2;
    for (String line : Canvas.wrapped(note, Canvas.SMALL_TEXT_SIZE, width - 2.0 * NOTE_MARGIN)) {
      canvas.small(line, NOTE_MARGIN, bottom + NOTE_LINE / 2.0, Canvas.LEFT, Palette.NOTE);
      bottom += NOTE_LINE;
    }
    return canvas.finish(width, bottom + 2);
  }

  void paint(Graphics2D graphics) {
    new Ink(new Rectangle2D.Double(0, 0, width, height), Color.WHITE, null).paint(graphics);
    marks.forEach(mark -> mark.paint(graphics));
  }
}
