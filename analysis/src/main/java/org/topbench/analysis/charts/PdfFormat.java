package org.topbench.analysis.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.zip.DeflaterOutputStream;
import org.topbench.analysis.text.Numbers;

/** Writes a drawing as a one-page vector PDF, cropped to the figure, for inclusion in a paper. */
final class PdfFormat {
  /** This makes a figure of the usual width as wide as a page's text, with 8-point labels. */
  private static final double POINTS_PER_UNIT = 0.625;

  private static final double FULL = 255;

  private PdfFormat() {}

  static byte[] encode(Drawing drawing) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream deflater = new DeflaterOutputStream(packed)) {
      deflater.write(content(drawing).getBytes(StandardCharsets.ISO_8859_1));
    }
    String opacities =
        drawing.marks().stream()
            .map(mark -> mark.color().getAlpha())
            .distinct()
            .map(a -> "/A" + a + "<</ca " + share(a) + "/CA " + share(a) + ">>")
            .collect(Collectors.joining());
    String size = points(drawing.width()) + " " + points(drawing.height());
    return file(
        List.of(
            "<</Type/Catalog/Pages 2 0 R>>",
            "<</Type/Pages/Kids[3 0 R]/Count 1>>",
            "<</Type/Page/Parent 2 0 R/MediaBox[0 0 "
                + size
                + "]/Contents 4 0 R"
                + "/Resources<</ExtGState<<"
                + opacities
                + ">>>>>>",
            "<</Filter/FlateDecode/Length "
                + packed.size()
                + ">>\nstream\n"
                + packed.toString(StandardCharsets.ISO_8859_1)
                + "\nendstream"));
  }

  // One character stands for one byte here, so a string's length is an offset into the file.
  private static byte[] file(List<String> objects) {
    StringBuilder file = new StringBuilder("%PDF-1.4\n%âãÏÓ\n");
    StringBuilder index = new StringBuilder("0000000000 65535 f \n");
    for (int object = 0; object < objects.size(); object++) {
      index.append(String.format(Locale.ROOT, "%010d 00000 n ", file.length())).append('\n');
      file.append(object + 1).append(" 0 obj\n").append(objects.get(object)).append("\nendobj\n");
    }
    int indexStart = file.length();
    int entries = objects.size() + 1;
    file.append("xref\n0 ").append(entries).append('\n').append(index);
    file.append("trailer\n<</Size ").append(entries).append("/Root 1 0 R>>\n");
    file.append("startxref\n").append(indexStart).append("\n%%EOF\n");
    return file.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private static String content(Drawing drawing) {
    String scale = Numbers.plain(POINTS_PER_UNIT / Outline.SCALE);
    StringBuilder page = new StringBuilder();
    page.append(scale + " 0 0 -" + scale + " 0 " + points(drawing.height()) + " cm 1 j\n");
    for (Drawing.Mark mark : drawing.marks()) {
      Color color = mark.color();
      BasicStroke stroke = mark.stroke();
      page.append("/A").append(color.getAlpha()).append(" gs ");
      page.append(
          share(color.getRed()) + " " + share(color.getGreen()) + " " + share(color.getBlue()));
      page.append(
          stroke == null
              ? " rg\n"
              : " RG "
                  + Outline.scaled(stroke.getLineWidth())
                  + " w ["
                  + Outline.dashes(stroke)
                  + "] 0 d\n");
      for (Outline outline : Outline.of(mark)) {
        page.append("q 1 0 0 1 ").append(outline.x()).append(' ').append(outline.y()).append(" cm");
        for (Outline.Step step : outline.steps()) {
          page.append(' ').append(Outline.joined(step.coordinates())).append(' ');
          page.append(step.command() == 'Z' ? 'h' : Character.toLowerCase(step.command()));
        }
        page.append(stroke == null ? " f Q\n" : " S Q\n");
      }
    }
    return page.toString();
  }

  private static String points(int units) {
    return Numbers.plain(units * POINTS_PER_UNIT);
  }

  private static String share(int channel) {
    return Numbers.plain(channel / FULL);
  }
}
