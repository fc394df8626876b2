package org.topbench.analysis.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ChartsTest {
  @BeforeAll
  static void needsFonts() {
    assumeTrue(Fonts.problem().isEmpty(), "this machine has no fonts");
  }

  private static List<Rectangle2D> filled(Drawing drawing, Color color) {
    return drawing.marks().stream()
        .filter(mark -> mark.stroke() == null && mark.color().equals(color))
        .map(mark -> mark.shape().getBounds2D())
        .toList();
  }

  @Test
  void equalValuesStillGiveAVisibleBox() throws IOException {
    Drawing drawing = new BoxPlot("", "Gap (%)").box("all zero", new double[15]).draw();
    Color fill = Palette.tint(Palette.color(0), 0.3);
    Rectangle2D box = filled(drawing, fill).get(0);
    assertThat(box.getHeight()).isGreaterThanOrEqualTo(5);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(drawing.png()));
    assertThat(image.getRGB((int) (2 * box.getX()) + 10, (int) Math.round(2 * box.getY())))
        .isNotEqualTo(Color.WHITE.getRGB());
  }

  @Test
  void markersLieOnTheLineThatXchartDraws() {
    Drawing drawing =
        new XyPlot(Axis.logarithmic("x"), Axis.linear("y"))
            .line("", new double[] {1, 10, 100, 0}, new double[] {0, 5, 20, 1})
            .draw();
    List<Rectangle2D> markers = filled(drawing, Palette.color(0));
    Rectangle2D line =
        drawing.marks().stream()
            .filter(mark -> mark.stroke() != null && mark.color().equals(Palette.color(0)))
            .findFirst()
            .orElseThrow()
            .shape()
            .getBounds2D();
    assertThat(markers).hasSize(3);
    assertThat(markers.get(0).getCenterY()).isCloseTo(line.getMaxY(), within(0.6));
    assertThat(markers.get(1).getCenterX()).isCloseTo(line.getCenterX(), within(0.6));
    assertThat(markers.get(1).getCenterY())
        .isCloseTo(line.getMaxY() - line.getHeight() / 4, within(0.6));
    assertThat(markers.get(2).getCenterX()).isCloseTo(line.getMaxX(), within(0.6));
  }

  @Test
  void barsJoinOnlyNeighboursThatNoTestTellsApart() {
    double[][] p = {{1, .2, .01, .01}, {.2, 1, .3, .01}, {.01, .3, 1, .04}, {.01, .01, .04, 1}};
    assertThat(
            new CriticalDifferenceDiagram(List.of("a", "b", "c", "d"), new double[] {1, 2, 3, 4}, p)
                .groups())
        .containsExactly(List.of("a", "b"), List.of("b", "c"));
  }

  @Test
  void aMapKeepsDistancesToScale() {
    List<RouteMap.Place> places =
        List.of(
            new RouteMap.Place("depot", 0, 0, 0),
            new RouteMap.Place("east", 40, 0, 1),
            new RouteMap.Place("north", 0, 10, 1));
    List<Rectangle2D> stops =
        filled(
            new RouteMap(places, false, 0, 0).route("route", new int[] {0, 1, 2, 0}).draw(),
            Palette.color(0));
    double across = stops.get(0).getCenterX() - stops.get(1).getCenterX();
    double up = stops.get(0).getCenterY() - stops.get(1).getCenterY();
    assertThat(across / up).isCloseTo(4, within(0.2));
  }

  @Test
  void svgIsWellFormedAndHoldsNoMarkupFromNames() throws Exception {
    byte[] svg = new BoxPlot("", "y").box("<script>&\u0001", new double[] {1, 2}).draw().svg();
    var document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg));
    assertThat(document.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.length).isLessThan(30_000);
  }

  @Test
  void everyOffsetInThePdfsIndexPointsAtItsObject() throws IOException {
    String pdf =
        new String(
            new BoxPlot("", "y").box("a", new double[] {1, 2}).draw().pdf(),
            StandardCharsets.ISO_8859_1);
    int index =
        Integer.parseInt(pdf.substring(pdf.lastIndexOf("startxref")).lines().toList().get(1));
    List<String> entries = pdf.substring(index).lines().toList();
    assertThat(entries.get(0)).isEqualTo("xref");
    for (int object = 1; object <= 4; object++) {
      assertThat(pdf.substring(Integer.parseInt(entries.get(2 + object).substring(0, 10))))
          .startsWith(object + " 0 obj");
    }
  }
}
