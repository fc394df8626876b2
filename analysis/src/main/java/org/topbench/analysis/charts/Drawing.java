package org.topbench.analysis.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** A finished figure as filled and stroked shapes. Text is outlined, so no format needs a font. */
public final class Drawing {
  private static final int PIXELS_PER_UNIT = 2;
  private static final int NOTE_MARGIN = 8;
  private static final int NOTE_LINE = 14;

  /** A shape that is stroked, or filled if it has no stroke. */
  record Mark(Shape shape, Color color, @Nullable BasicStroke stroke) {}

  private final int width;
  private final int height;
  private final List<Mark> marks;

  Drawing(int width, int height, List<Mark> marks) {
    this.width = width;
    this.height = height;
    this.marks = List.copyOf(marks);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  List<Mark> marks() {
    return marks;
  }

  /** Returns this figure with a note in small print below it. */
  public Drawing withNote(String note) {
    Canvas canvas = new Canvas();
    int bottom = height + NOTE_MARGIN / 2;
    for (String line : Canvas.wrapped(note, Canvas.SMALL_TEXT_SIZE, width - 2.0 * NOTE_MARGIN)) {
      canvas.text(
          line,
          NOTE_MARGIN,
          bottom + NOTE_LINE / 2.0,
          Canvas.LEFT,
          Canvas.SMALL_TEXT_SIZE,
          Palette.NOTE);
      bottom += NOTE_LINE;
    }
    List<Mark> all = new ArrayList<>(marks);
    all.addAll(canvas.finish(width, bottom).marks);
    return new Drawing(width, bottom + 2, all);
  }

  public byte[] svg() {
    return SvgFormat.encode(this);
  }

  public byte[] pdf() throws IOException {
    return PdfFormat.encode(this);
  }

  public byte[] png() throws IOException {
    BufferedImage image =
        new BufferedImage(
            width * PIXELS_PER_UNIT, height * PIXELS_PER_UNIT, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.scale(PIXELS_PER_UNIT, PIXELS_PER_UNIT);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    for (Mark mark : marks) {
      graphics.setColor(mark.color());
      BasicStroke stroke = mark.stroke();
      graphics.fill(stroke == null ? mark.shape() : stroke.createStrokedShape(mark.shape()));
    }
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    }
    return bytes.toByteArray();
  }
}
