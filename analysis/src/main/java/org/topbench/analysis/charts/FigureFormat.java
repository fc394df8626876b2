package org.topbench.analysis.charts;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.DefaultStyleHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;
import org.topbench.analysis.records.AtomicFile;
import org.topbench.analysis.text.Numbers;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The files in which a figure can be written. */
public enum FigureFormat {
  PNG,
  SVG,
  PDF;

  private static final int PIXELS_PER_UNIT = 2;
  private static final double PRINTED_DOTS_PER_INCH = 600;
  private static final double POINTS_PER_INCH = 72;
  private static final double MM_PER_INCH = 25.4;
  private static final float POINTS_PER_UNIT = 0.625f;
  // Arial and Helvetica have the widths of the font that the figure was laid out in.
  private static final String FONT_FAMILIES = "'Liberation Sans', Arial, Helvetica, sans-serif";

  /** Returns the format that a file's extension names, in either case. */
  public static Optional<FigureFormat> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(format -> name.endsWith("." + format.extension()))
        .findFirst();
  }

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  public byte[] encode(Drawing drawing) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      switch (this) {
        case PNG -> png(drawing, bytes);
        case SVG -> svg(drawing, bytes);
        default -> pdf(drawing, bytes);
      }
    } catch (IOException | ParserConfigurationException failure) {
      throw new IllegalStateException("a figure could not be written to memory", failure);
    }
    return bytes.toByteArray();
  }

  private static void png(Drawing drawing, OutputStream bytes) throws IOException {
    double pixels =
        drawing.pointsPerUnit().stream()
            .map(points -> points / POINTS_PER_INCH * PRINTED_DOTS_PER_INCH)
            .findFirst()
            .orElse(PIXELS_PER_UNIT);
    BufferedImage image =
        new BufferedImage(
            (int) (drawing.width() * pixels),
            (int) (drawing.height() * pixels),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(pixels, pixels);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    drawing.paint(graphics);
    graphics.dispose();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
    if (drawing.pointsPerUnit().isPresent()) {
      IIOMetadataNode density = new IIOMetadataNode("pHYs");
      String perMetre = Long.toString(Math.round(PRINTED_DOTS_PER_INCH / MM_PER_INCH * 1000));
      density.setAttribute("pixelsPerUnitXAxis", perMetre);
      density.setAttribute("pixelsPerUnitYAxis", perMetre);
      density.setAttribute("unitSpecifier", "meter");
      IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
      root.appendChild(density);
      metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
    }
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }

  private static void svg(Drawing drawing, OutputStream bytes)
      throws IOException, ParserConfigurationException {
    SVGGeneratorContext context =
        SVGGeneratorContext.createDefault(
            DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    context.setPrecision(2);
    context.setComment(null);
    context.setStyleHandler(
        new DefaultStyleHandler() {
          @Override
          @SuppressWarnings("rawtypes")
          public void setStyle(Element element, Map style, SVGGeneratorContext unused) {
            super.setStyle(element, style, unused);
            if (element.hasAttribute("font-family")) {
              element.setAttribute("font-family", FONT_FAMILIES);
            }
          }
        });
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    graphics.setSVGCanvasSize(new java.awt.Dimension(drawing.width(), drawing.height()));
    graphics.setFont(Fonts.of("", Canvas.TEXT_SIZE));
    drawing.paint(graphics);
    Element root = graphics.getRoot();
    // A viewer that has none of those fonts then fits its own into the same room.
    NodeList lines = root.getElementsByTagName("text");
    int line = 0;
    for (Drawing.Mark mark : drawing.marks()) {
      if (mark instanceof Drawing.Text text && lines.item(line++) instanceof Element element) {
        element.setAttribute(
            "textLength",
            Numbers.plain(Math.rint(10 * Canvas.width(text.text(), text.size())) / 10));
        element.setAttribute("lengthAdjust", "spacingAndGlyphs");
      }
    }
    root.setAttribute("viewBox", "0 0 " + drawing.width() + " " + drawing.height());
    drawing
        .pointsPerUnit()
        .ifPresent(
            points -> {
              double millimetres = points / POINTS_PER_INCH * MM_PER_INCH;
              root.setAttribute("width", Numbers.plain(drawing.width() * millimetres) + "mm");
              root.setAttribute("height", Numbers.plain(drawing.height() * millimetres) + "mm");
            });
    root.setAttribute("text-rendering", "geometricPrecision");
    graphics.stream(root, new OutputStreamWriter(bytes, StandardCharsets.UTF_8), false, false);
  }

  private static void pdf(Drawing drawing, OutputStream bytes) throws IOException {
    try (PDDocument document = new PDDocument();
        InputStream file = Fonts.open()) {
      float points = (float) drawing.pointsPerUnit().orElse(POINTS_PER_UNIT);
      PDFont embedded = PDType0Font.load(document, file);
      PDPage page =
          new PDPage(new PDRectangle(drawing.width() * points, drawing.height() * points));
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, page.getMediaBox());
      graphics.setFontTextDrawer(
          new PdfBoxGraphics2DFontTextDrawer() {
            @Override
            protected boolean hasDynamicFontMapping() {
              return true;
            }

            // Text in any other font is outlined.
            @Override
            protected @Nullable PDFont mapFont(Font font, IFontTextDrawerEnv environment) {
              return font.getName().equals(Font.SANS_SERIF) ? null : embedded;
            }
          });
      graphics.scale(points, points);
      drawing.paint(graphics);
      graphics.dispose();
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      document.addPage(page);
      // The default is the time, and the same runs should give the same file.
      document.setDocumentId(0L);
      document.save(bytes, CompressParameters.NO_COMPRESSION);
    }
  }

  /** Draws a chart into a file. Without fonts it throws an exception that says what to install. */
  public void write(Chart chart, Path file) throws IOException {
    Optional<String> problem = Fonts.problem();
    if (problem.isPresent()) {
      throw new IOException(problem.get());
    }
    AtomicFile.write(file, encode(chart.draw()));
  }
}
