package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topbench.instances.catalogue.Library;

/** The options that fit a report to a paper, on made-up results whose figures are known. */
class ReportLayoutTest {
  private static final String RESULTS =
      """
      instance,algorithm,seed,reward,seconds,bks
      a.1,x,1,90,1,100
      a.1,x,2,100,3,100
      a.1,y,1,80,4,100
      a.1,y,2,80,4,100
      a.2,x,1,150,2,200
      a.2,x,2,150,2,200
      a.2,y,1,200,4,200
      a.2,y,2,200,4,200
      b.1,x,1,50,2,50
      b.1,x,2,50,2,50
      b.1,y,1,40,4,50
      b.1,y,2,30,4,50
      """;

  @TempDir Path root;

  private Cli report(Object... options) throws IOException {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "report",
                Files.writeString(root.resolve("mine.csv"), RESULTS),
                "--out",
                root.resolve("r")));
    words.addAll(List.of(options));
    return Cli.run(words.toArray());
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(root.resolve("r").resolve(file));
  }

  @Test
  void theStandardTableAndTheProfileHoldTheValuesWorkedOutByHand() throws IOException {
    report("--group-by=family", "--show-algorithms=x,y");
    assertThat(lines("tables/instances.csv"))
        .containsSubsequence(
            "a.1,100,100,95,5,2,80,80,20,4",
            "a.2,200,150,150,25,2,200,200,0,4",
            "b.1,50,50,50,0,2,40,35,30,4");
    assertThat(String.join("\n", lines("tables/instances.tex")))
        .contains(
            "a.1 & 100 & \\textbf{100} & \\textbf{95} & \\textbf{5.00}",
            "Mean, a & 150 & 125 & 122.5 & 15.00",
            "At BKS, all & 3 & 2 & 1 &  &  & 1 & 1");
    // x is best on two instances, and 200 / 150 behind on the third.
    assertThat(lines("figures/performance-profile.csv"))
        .contains("x,step,1,66.666667", "x,step,1.333333,100", "y,step,1,33.333333");
    // Over 4 s, x waits for half of the time, and then holds gaps of 7.5 / 2, 25 / 2 and 0.
    assertThat(lines("tables/primal-integral.csv"))
        .anyMatch(row -> row.startsWith("x,55.416667,"))
        .anyMatch(row -> row.startsWith("y,100,"));
  }

  @Test
  void ownValuesGroupsOrderAndLabelsAreShownAsText() throws IOException {
    Path values =
        Files.writeString(
            root.resolve("records.csv"), "instance;bks\r\ndata/A.1.txt;125,0\r\nelse;7\r\n");
    Path groups = Files.writeString(root.resolve("groups.csv"), "instance,group\nb.*,<i>hard\n");
    Cli report =
        report(
            "--bks",
            values,
            "--group-by",
            groups,
            "--show-algorithms=y,x",
            "--show-instances=b.1,a.1",
            "--rename",
            "x=<b>Savings & co_100%");
    assertThat(report.exitCode()).as(report.err()).isZero();
    assertThat(lines("tables/instances.csv"))
        .containsSubsequence("b.1,50,40,35,30,4,50,50,0,2", "a.1,125,80,80,36,4,100,95,24,2")
        .noneMatch(row -> row.startsWith("a.2"));
    assertThat(root.resolve("r/index.html"))
        .content()
        .contains(
            "records.csv",
            "&lt;b&gt;Savings &amp; co_100%",
            "&lt;i&gt;hard",
            "left out here: 1 instance")
        .doesNotContain("<b>Savings", "<i>hard");
    assertThat(root.resolve("r/tables/instances.tex"))
        .content()
        .contains("Savings \\& co\\_100\\%");
    assertThat(root.resolve("r/figures/gap-by-group.svg"))
        .content()
        .contains("Savings &amp; co_100%");
  }

  @Test
  void ownValuesLeaveTheStoredRunsAsTheyAre() throws IOException {
    Path folder = root.resolve("r");
    Path values =
        Files.writeString(root.resolve("records.csv"), "instance,bks\nuniform-020,9999\n");
    Cli.run(
        "sweep",
        "--instances=uniform-020",
        "--iterations=5",
        "--warm-up=0",
        "--bks",
        values,
        "--out",
        folder);
    assertThat(lines("tables/instances.csv")).anyMatch(row -> row.startsWith("uniform-020,9999,"));
    assertThat(Rows.of(folder))
        .singleElement()
        .matches(
            run ->
                run.bks().orElseThrow()
                    == Library.standard().one("uniform-020").bestKnown().orElseThrow().value());
  }

  @Test
  void aFigureHasItsPrintedSizeAndNoColour() throws IOException {
    report("--width=84mm", "--font-size=7", "--greyscale");
    Path figures = root.resolve("r/figures");
    try (org.apache.pdfbox.pdmodel.PDDocument pdf =
        org.apache.pdfbox.Loader.loadPDF(figures.resolve("performance-profile.pdf").toFile())) {
      assertThat((double) pdf.getPage(0).getMediaBox().getWidth())
          .isCloseTo(84 / 25.4 * 72, within(0.01));
    }
    assertThat(figures.resolve("performance-profile.svg")).content().contains("width=\"84mm\"");
    BufferedImage image = ImageIO.read(figures.resolve("performance-profile.png").toFile());
    assertThat(image.getWidth()).isEqualTo((int) (84 / 25.4 * 600));
    assertThat(
            Arrays.stream(
                    image.getRGB(
                        0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .distinct())
        .hasSizeGreaterThan(2)
        .allMatch(rgb -> (rgb & 0xFFFFFF) == (rgb & 0xFF) * 0x010101);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--width=84|with its unit",
        "--width=5mm|must be from",
        "--font-size=1|from 4 to 36",
        "--group-by=colour|no file colour",
        "--rename=z=Z|no algorithm is called 'z'",
        "--rename=x=y|two algorithms",
        "--rename=x|NAME=LABEL",
        "--show-algorithms=z|no algorithm is called 'z'",
        "--show-instances=c.*|no instance"
      })
  void aChoiceThatCannotBeMetIsRefused(String option, String cause) throws IOException {
    Cli report = report(option);
    assertThat(report.exitCode()).isEqualTo(2);
    assertThat(report.err()).contains(cause).doesNotContain("\tat ");
  }
}
