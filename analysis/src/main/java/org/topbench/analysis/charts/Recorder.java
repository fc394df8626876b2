package org.topbench.analysis.charts;

import java.awt.BasicStroke;
import java.awt.GradientPaint;
import java.awt.LinearGradientPaint;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.jspecify.annotations.Nullable;
import org.topbench.analysis.text.Markup;

/**
 * The surface that XChart paints on. XChart fills the outline of every label, so the outlines of
 * the labels that it was given are recognised here, and kept as text.
 */
final class Recorder extends DefaultGraphics2D {
  private record Label(String text, int quadrants) {}

  private final List<Drawing.Mark> marks;
  private final Map<List<Float>, Label> labels = new HashMap<>();
  private final Set<String> expected = new HashSet<>();
  private double baseline = Double.NaN;

  Recorder(List<Drawing.Mark> marks) {
    super(true);
    this.marks = marks;
    gc = new GraphicContext();
  }

  /** Notes a label that XChart may paint, level or upward, and returns it on one line. */
  String expect(String label) {
    return expect(label, "");
  }

  /** Likewise, with letters after it that take up room but are not drawn. */
  String expect(String label, String filler) {
    String text = Markup.oneLine(label);
    // XChart has one font for all labels. Where that lacks a letter, a stand-in as wide is laid
    // out.
    String shown =
        (Fonts.of("", 1).canDisplayUpTo(text) < 0
                ? text
                : "n".repeat((int) (Canvas.width(text, 1) / Canvas.width("n", 1)))
                    + expected.size())
            + filler;
    if (!text.isBlank() && expected.add(shown)) {
      for (FontRenderContext context :
          List.of(Canvas.TEXT_CONTEXT, new FontRenderContext(null, true, false))) {
        TextLayout layout = new TextLayout(shown, Fonts.of("", Canvas.TEXT_SIZE), context);
        for (int quadrants = -1; quadrants <= 0; quadrants++) {
          labels.put(
              points(layout.getOutline(AffineTransform.getQuadrantRotateInstance(quadrants))),
              new Label(text, quadrants));
        }
      }
    }
    return shown;
  }

  /** Puts all labels on one baseline. XChart shifts each by its tallest and deepest letter. */
  void alignLabels(double y) {
    baseline = y;
  }

  private static List<Float> points(Shape shape) {
    List<Float> points = new ArrayList<>();
    float[] segment = new float[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      path.currentSegment(segment);
      points.addAll(List.of(segment[0] + 0f, segment[1] + 0f));
    }
    return points;
  }

  @Override
  public void fill(Shape shape) {
    Label label = labels.get(points(shape));
    if (label == null) {
      keep(shape, null);
      return;
    }
    AffineTransform at = getTransform();
    at.translate(0, Double.isNaN(baseline) ? 0 : baseline - at.getTranslateY());
    at.quadrantRotate(label.quadrants());
    marks.add(new Drawing.Text(label.text(), at, Canvas.TEXT_SIZE, getColor()));
  }

  @Override
  public void draw(Shape shape) {
    BasicStroke stroke = (BasicStroke) getStroke();
    // XChart draws a series segment by segment, which would restart its dashes at every point.
    if (shape instanceof Line2D segment
        && !marks.isEmpty()
        && marks.get(marks.size() - 1) instanceof Drawing.Ink last
        && last.shape() instanceof Path2D path
        && stroke.equals(last.stroke())
        && getColor().equals(last.paint())
        && getTransform().transform(segment.getP1(), null).equals(path.getCurrentPoint())) {
      path.append(segment.getPathIterator(getTransform()), true);
    } else {
      keep(shape, stroke);
    }
  }

  private void keep(Shape shape, @Nullable BasicStroke stroke) {
    AffineTransform at = getTransform();
    Paint paint = getPaint();
    if (paint instanceof LinearGradientPaint scale) {
      // Batik writes only this kind of gradient.
      paint =
          new GradientPaint(
              at.transform(scale.getStartPoint(), null),
              scale.getColors()[0],
              at.transform(scale.getEndPoint(), null),
              scale.getColors()[1]);
    }
    if (!Palette.CLEAR.equals(paint)) {
      marks.add(new Drawing.Ink(at.createTransformedShape(shape), paint, stroke));
    }
  }

  @Override
  public FontRenderContext getFontRenderContext() {
    return Canvas.TEXT_CONTEXT;
  }

  @Override
  public void dispose() {}
}
