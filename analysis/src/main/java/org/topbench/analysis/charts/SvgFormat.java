package org.topbench.analysis.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.topbench.analysis.text.Numbers;

/** Writes a drawing as SVG, with each distinct outline defined once. */
final class SvgFormat {
  private static final int OPAQUE = 255;

  private SvgFormat() {}

  static byte[] encode(Drawing drawing) {
    Map<List<Outline.Step>, Integer> outlines = new LinkedHashMap<>();
    StringBuilder body = new StringBuilder("<g>");
    String current = "";
    for (Drawing.Mark mark : drawing.marks()) {
      String style = style(mark);
      if (!style.equals(current)) {
        body.append("</g>\n<g ").append(style).append('>');
        current = style;
      }
      for (Outline outline : Outline.of(mark)) {
        outlines.putIfAbsent(outline.steps(), outlines.size());
        body.append("<use l:href=\"#p").append(outlines.get(outline.steps()));
        body.append("\" x=\"").append(outline.x()).append("\" y=\"").append(outline.y());
        body.append("\"/>");
      }
    }
    StringBuilder svg = new StringBuilder();
    svg.append(
        String.format(
            Locale.ROOT,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:l=\"http://www.w3.org/1999/xlink\""
                + " width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\" stroke-linejoin=\"round\">",
            drawing.width(),
            drawing.height(),
            Outline.scaled(drawing.width()),
            Outline.scaled(drawing.height())));
    svg.append("\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n<defs>\n");
    outlines.forEach(
        (steps, id) -> {
          svg.append("<path id=\"p").append(id).append("\" d=\"");
          steps.forEach(s -> svg.append(s.command()).append(Outline.joined(s.coordinates())));
          svg.append("\"/>\n");
        });
    svg.append("</defs>\n").append(body).append("</g>\n</svg>\n");
    return svg.toString().replace(" -", "-").getBytes(StandardCharsets.UTF_8);
  }

  private static String style(Drawing.Mark mark) {
    Color color = mark.color();
    String paint = String.format(Locale.ROOT, "\"#%06x\"", color.getRGB() & 0xFFFFFF);
    BasicStroke stroke = mark.stroke();
    String opacity = Numbers.fixed(color.getAlpha() / (double) OPAQUE, 2);
    String property = stroke == null ? "fill" : "stroke";
    String style = property + "=" + paint;
    if (color.getAlpha() < OPAQUE) {
      style += " " + property + "-opacity=\"" + opacity + "\"";
    }
    if (stroke == null) {
      return style;
    }
    String dashes = Outline.dashes(stroke);
    return style
        + " fill=\"none\" stroke-width=\""
        + Outline.scaled(stroke.getLineWidth())
        + (dashes.isEmpty() ? "\"" : "\" stroke-dasharray=\"" + dashes + "\"");
  }
}
