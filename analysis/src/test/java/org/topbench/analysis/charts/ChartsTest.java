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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.topbench.analysis.tables.TableFormat;

class ChartsTest {
  @BeforeAll
  static void needsFonts() {
    assumeTrue(Fonts.problem().isEmpty(), "this machine has no fonts");
  }

  private static List<Rectangle2D> filled(Drawing drawing, Color color) {
    return inks(drawing)
        .filter(mark -> mark.stroke() == null && mark.paint().equals(color))
        .map(mark -> mark.shape().getBounds2D())
        .toList();
  }

  private static Stream<Drawing.Ink> inks(Drawing drawing) {
    return drawing.marks().stream()
        .filter(Drawing.Ink.class::isInstance)
        .map(Drawing.Ink.class::cast);
  }

  private static List<String> texts(Drawing drawing) throws Exception {
    DocumentBuilderFactory parser = DocumentBuilderFactory.newInstance();
    parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    var nodes =
        parser
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(FigureFormat.SVG.encode(drawing)))
            .getElementsByTagName("text");
    return IntStream.range(0, nodes.getLength())
        .mapToObj(k -> nodes.item(k).getTextContent())
        .toList();
  }

  @Test
  void equalValuesStillGiveAVisibleBox() throws IOException {
    Drawing drawing = new BoxPlot("", "Gap (%)").box("all zero", new double[15]).draw();
    Color fill = Palette.fill(0);
    Rectangle2D box = filled(drawing, fill).get(0);
    assertThat(box.getHeight()).isGreaterThanOrEqualTo(5);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(FigureFormat.PNG.encode(drawing)));
    assertThat(image.getRGB((int) (2 * box.getX()) + 10, (int) Math.round(2 * box.getY())))
        .isNotEqualTo(Color.WHITE.getRGB());
  }

  @Test
  void aBoxStandsWhereXchartDrawsTheSameValues() {
    Drawing drawing =
        new BoxPlot("", "y")
            .box("a", new double[] {0, 10, 20, 30, 90})
            .reference("", 10)
            .reference("upper", 30)
            .draw();
    Rectangle2D box = filled(drawing, Palette.fill(0)).get(0);
    List<Double> lines =
        inks(drawing)
            .filter(
                ink ->
                    Palette.MUTED.equals(ink.paint())
                        && ink.shape().getBounds2D().getWidth() > 100
                        && ink.shape().getBounds2D().getHeight() < 1)
            .map(ink -> ink.shape().getBounds2D().getY())
            .sorted()
            .toList();
    assertThat(box.getMinY()).isCloseTo(lines.get(0), within(0.6));
    assertThat(box.getMaxY()).isCloseTo(lines.get(1), within(0.6));
  }

  @Test
  void barsJoinOnlyNeighboursThatNoTestTellsApart() {
    double[][] p = {{1, .2, .01, .01}, {.2, 1, .3, .01}, {.01, .3, 1, .04}, {.01, .01, .04, 1}};
    Chart diagram =
        new CriticalDifferenceDiagram(List.of("a", "b", "c", "d"), new double[] {1, 2, 3, 4}, p);
    assertThat(TableFormat.CSV.write(diagram.data().orElseThrow()).lines())
        .containsExactly("Configuration,Mean rank,Bars", "a,1,1", "b,2,1 2", "c,3,2", "d,4,");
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
    Drawing drawing =
        new BoxPlot("", "y").box("<script>&\u0001x", "$a^2$ <b>", new double[] {1, 2}).draw();
    assertThat(texts(drawing)).contains("<script>& x", "$a^2$ <b>");
  }

  @Test
  void everyLabelIsTextInTheSvgAndInAnEmbeddedFontInThePdf() throws Exception {
    Drawing drawing =
        new XyPlot(Axis.logarithmic("Time (s)"), Axis.linear("Gap (%)"))
            .line("β = 0.3", new double[] {1, 1000}, new double[] {-40, 40})
            .draw();
    String[] labels = {"Time (s)", "Gap (%)", "β = 0.3", "−20", "100"};
    assertThat(texts(drawing)).contains(labels);
    byte[] pdf = FigureFormat.PDF.encode(drawing);
    try (PDDocument document = Loader.loadPDF(pdf)) {
      assertThat(new PDFTextStripper().getText(document).replace("\n", "")).contains(labels);
      assertThat(document.getDocument().getObjectsByType(COSName.FONT_DESC))
          .singleElement()
          .matches(font -> ((COSDictionary) font.getObject()).containsKey(COSName.FONT_FILE2));
    }
    assertThat(FigureFormat.PDF.encode(drawing)).isEqualTo(pdf);
  }

  @Test
  void aNameInAScriptThatTheFontLacksStaysText() throws Exception {
    Drawing drawing =
        new XyPlot(Axis.linear("x"), Axis.linear("y"))
            .line("東京 lns", new double[] {1, 2}, new double[] {1, 2})
            .draw();
    assertThat(texts(drawing)).contains("東京 lns");
    assertThat(FigureFormat.PDF.encode(drawing))
        .startsWith("%PDF".getBytes(StandardCharsets.US_ASCII));
  }

  @Test
  void aHeatMapLabelsItsAxesCellsAndScale() throws Exception {
    Drawing drawing =
        new HeatMap(
                Axis.categories("beta", List.of("0.1", "0.3")),
                Axis.categories("Budget", List.of("a budget with a long name", "1 s")),
                "Gap",
                new double[][] {{4.5, 2.25}, {1.5, Double.NaN}})
            .draw();
    assertThat(texts(drawing))
        .contains("beta", "0.3", "Budget", "a budget with a long name", "1 s", "2.25", "4.5");
  }

  @Test
  void aLowHeatMapKeepsItsScaleBelowTheScalesTitle() {
    Drawing drawing =
        new HeatMap(
                Axis.categories("beta", List.of("a", "b")),
                Axis.categories("Budget", List.of("short", "long")),
                "Gap",
                new double[][] {{12.3, 9}, {8.5, 9}})
            .draw();
    Map<String, Double> baselines = new HashMap<>();
    for (Drawing.Mark mark : drawing.marks()) {
      if (mark instanceof Drawing.Text text) {
        baselines.put(text.text(), text.at().getTranslateY());
      }
    }
    assertThat(baselines.getOrDefault("12.3", 0.0) - baselines.getOrDefault("Gap", Double.NaN))
        .isGreaterThanOrEqualTo(Canvas.TEXT_SIZE);
  }

  @Test
  void aShortLogarithmicAxisStillHasTwoLabels() throws Exception {
    assertThat(
            texts(
                new XyPlot(Axis.logarithmic("x"), Axis.logarithmic("y"))
                    .points("", new double[] {1.2e6, 1.3e6}, new double[] {75, 75})
                    .draw()))
        .contains("1 M", "2 M", "50", "100");
  }

  @Test
  void aLongLogarithmicAxisLabelsOnlySomeDecades() throws Exception {
    Drawing drawing =
        new XyPlot(Axis.logarithmic("x"), Axis.categories("", List.of("row")))
            .points("", new double[] {0.01, 1e11}, new double[2])
            .drawCompact();
    assertThat(texts(drawing)).contains("1", "1,000", "1 M", "1 G").doesNotContain("10", "100");
  }

  @Test
  void noTwoColoursOfCurveShareTheirDashes() {
    assertThat(IntStream.range(0, 7).mapToObj(Palette::curve)).doesNotHaveDuplicates();
  }
}
