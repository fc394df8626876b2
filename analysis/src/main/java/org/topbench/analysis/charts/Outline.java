package org.topbench.analysis.charts;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A piece of a shape, in whole numbers relative to its first point. Every copy of a letter or a
 * marker has the same steps, which is what keeps the vector files small.
 */
record Outline(long x, long y, List<Step> steps) {
  /** Whole numbers per unit of the drawing. */
  static final int SCALE = 40;

  /** A path command in SVG's letters (M, L, C, Z), with its coordinates. */
  record Step(char command, List<Long> coordinates) {}

  /** Splits a mark into pieces that can be painted apart. A letter stays with its holes. */
  static List<Outline> of(Drawing.Mark mark) {
    List<Path2D> pieces = new ArrayList<>();
    for (Path2D contour : contours(mark.shape())) {
      Rectangle2D bounds = contour.getBounds2D();
      for (int other = pieces.size() - 1; other >= 0; other--) {
        if (pieces.get(other).getBounds2D().intersects(bounds)) {
          contour.append(pieces.remove(other), false);
        }
      }
      pieces.add(contour);
    }
    return pieces.stream().map(Outline::relative).toList();
  }

  private static List<Path2D> contours(Shape shape) {
    List<Path2D> contours = new ArrayList<>();
    Path2D path = new Path2D.Double();
    double[] p = new double[6];
    for (PathIterator walk = shape.getPathIterator(null); !walk.isDone(); walk.next()) {
      switch (walk.currentSegment(p)) {
        case PathIterator.SEG_MOVETO -> {
          path = new Path2D.Double();
          contours.add(path);
          path.moveTo(p[0], p[1]);
        }
        case PathIterator.SEG_LINETO -> path.lineTo(p[0], p[1]);
        case PathIterator.SEG_QUADTO -> {
          // PDF has cubic curves only.
          Point2D from = path.getCurrentPoint();
          path.curveTo(
              (from.getX() + 2 * p[0]) / 3,
              (from.getY() + 2 * p[1]) / 3,
              (p[2] + 2 * p[0]) / 3,
              (p[3] + 2 * p[1]) / 3,
              p[2],
              p[3]);
        }
        case PathIterator.SEG_CUBICTO -> path.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
        default -> path.closePath();
      }
    }
    return contours;
  }

  private static Outline relative(Path2D piece) {
    double[] origin = new double[6];
    double[] points = new double[6];
    piece.getPathIterator(null).currentSegment(origin);
    List<Step> steps = new ArrayList<>();
    for (PathIterator walk = piece.getPathIterator(null); !walk.isDone(); walk.next()) {
      char command = "MLQCZ".charAt(walk.currentSegment(points));
      int count =
          switch (command) {
            case 'Z' -> 0;
            case 'C' -> 6;
            default -> 2;
          };
      steps.add(
          new Step(
              command,
              IntStream.range(0, count).mapToObj(i -> scaled(points[i] - origin[i % 2])).toList()));
    }
    return new Outline(scaled(origin[0]), scaled(origin[1]), steps);
  }

  static long scaled(double length) {
    return Math.round(length * SCALE);
  }

  static String joined(List<Long> numbers) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  /** Returns a stroke's pattern of dashes, which is empty for a solid line. */
  static String dashes(BasicStroke stroke) {
    float[] dashes = stroke.getDashArray();
    return dashes == null
        ? ""
        : joined(IntStream.range(0, dashes.length).mapToObj(i -> scaled(dashes[i])).toList());
  }
}
