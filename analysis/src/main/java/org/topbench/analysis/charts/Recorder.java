package org.topbench.analysis.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.util.List;
import org.apache.xmlgraphics.java2d.AbstractGraphics2D;
import org.apache.xmlgraphics.java2d.GraphicContext;
import org.jspecify.annotations.Nullable;

/** The surface that XChart paints on. It keeps the shapes, which every file format then shares. */
final class Recorder extends AbstractGraphics2D {
  private final List<Drawing.Mark> marks;

  Recorder(List<Drawing.Mark> marks) {
    super(true);
    this.marks = marks;
    gc = new GraphicContext();
  }

  @Override
  public void draw(Shape shape) {
    BasicStroke stroke = (BasicStroke) getStroke();
    if (!(shape instanceof Line2D segment && extendsLastLine(segment, stroke))) {
      keep(shape, stroke);
    }
  }

  // XChart draws a series segment by segment, which would restart its dashes at every point.
  private boolean extendsLastLine(Line2D segment, BasicStroke stroke) {
    if (marks.isEmpty()) {
      return false;
    }
    Drawing.Mark last = marks.get(marks.size() - 1);
    if (last.shape() instanceof Path2D path
        && stroke.equals(last.stroke())
        && getColor().equals(last.color())
        && getTransform().transform(segment.getP1(), null).equals(path.getCurrentPoint())) {
      path.append(segment.getPathIterator(getTransform()), true);
      return true;
    }
    return false;
  }

  @Override
  public void fill(Shape shape) {
    keep(shape, null);
  }

  private void keep(Shape shape, @Nullable BasicStroke stroke) {
    if (getColor().getAlpha() > 0) {
      marks.add(new Drawing.Mark(getTransform().createTransformedShape(shape), getColor(), stroke));
    }
  }

  @Override
  public FontRenderContext getFontRenderContext() {
    return Canvas.TEXT_CONTEXT;
  }

  @Override
  public void dispose() {}

  // XChart's XY charts paint shapes alone, their text included. They need none of the rest.

  @Override
  public Graphics create() {
    throw unsupported();
  }

  @Override
  public void drawString(String text, float x, float y) {
    throw unsupported();
  }

  @Override
  public FontMetrics getFontMetrics(Font font) {
    throw unsupported();
  }

  @Override
  public GraphicsConfiguration getDeviceConfiguration() {
    throw unsupported();
  }

  @Override
  public void setXORMode(Color color) {
    throw unsupported();
  }

  @Override
  public void copyArea(int x, int y, int width, int height, int dx, int dy) {
    throw unsupported();
  }

  @Override
  public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
    throw unsupported();
  }

  @Override
  public boolean drawImage(Image image, int x, int y, int w, int h, ImageObserver observer) {
    throw unsupported();
  }

  @Override
  public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
    throw unsupported();
  }

  @Override
  public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
    throw unsupported();
  }

  private static UnsupportedOperationException unsupported() {
    return new UnsupportedOperationException("a drawing holds shapes only");
  }
}
