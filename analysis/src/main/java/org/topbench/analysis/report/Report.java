package org.topbench.analysis.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.topbench.analysis.charts.FigureStyle;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.page.PageFiles;
import org.topbench.analysis.page.Section;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.report.dynamics.DynamicsSection;
import org.topbench.analysis.report.learning.LearningSection;
import org.topbench.analysis.report.methods.CaveatsSection;
import org.topbench.analysis.report.methods.MethodsSection;
import org.topbench.analysis.report.methods.ProvenanceSection;
import org.topbench.analysis.report.paper.PaperSection;
import org.topbench.analysis.report.paper.PolishSection;
import org.topbench.analysis.report.quality.BoundsSection;
import org.topbench.analysis.report.quality.ConfigurationsSection;
import org.topbench.analysis.report.quality.GapSection;
import org.topbench.analysis.report.tuning.TuningSection;
import org.topbench.analysis.results.ImportedRuns;
import org.topbench.analysis.results.ParameterGrid;
import org.topbench.analysis.results.Presentation;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.text.Markup;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;
import org.topbench.analysis.throughput.ThroughputReport;

/**
 * A report that has been written.
 *
 * @param page its HTML file
 * @param answers the reader's questions, each with one plain sentence
 * @param findings the statistical results behind those
 * @param warnings what limits the findings, such as failed or missing runs
 * @param notes how the user has had the runs shown
 */
public record Report(
    Path page,
    List<String> answers,
    List<String> findings,
    List<String> warnings,
    List<String> notes) {

  /** Reports on experiment folders, files of JMH's JSON and people's own results together. */
  public static Report write(
      List<Path> folders,
      List<ImportedRuns> imports,
      Path out,
      Presentation presentation,
      FigureStyle style)
      throws IOException {
    List<Section> sections =
        List.of(
            new TuningSection(),
            new DynamicsSection(),
            new PaperSection(),
            new LearningSection(),
            new GapSection(),
            ThroughputReport::write,
            new PolishSection(),
            new BoundsSection(),
            new ConfigurationsSection(),
            new CaveatsSection(),
            new MethodsSection(),
            new ProvenanceSection());
    Results results = Results.read(folders, imports, presentation);
    List<String> notes = results.selection().notes();
    Page page =
        new Page(title(results), (subtitle(results) + " " + String.join(" ", notes)).strip());
    for (Section section : sections) {
      section.write(results, page);
    }
    if (page.findings().isEmpty()) {
      page.chapter("").finding("There are no finished runs to draw a conclusion from.");
    }
    Path index = PageFiles.write(page, out, style);
    return new Report(index, page.answers(), page.findings(), page.warnings(), notes);
  }

  /** Returns the beta that the report of a folder would recommend, if its runs tell. */
  public static Optional<String> bestBeta(Path folder, Presentation presentation)
      throws IOException {
    Results results = Results.read(List.of(folder), List.of(), presentation);
    return results.cohorts().stream()
        .flatMap(cohort -> ParameterGrid.in(cohort).stream())
        .filter(grid -> grid.parameter().equals(ParameterGrid.BETA))
        .findFirst()
        .flatMap(grid -> grid.best().parameter(ParameterGrid.BETA));
  }

  private static String title(Results results) {
    List<String> kinds =
        results.manifests().values().stream().map(Manifest::kind).distinct().toList();
    String kind =
        kinds.size() > 1 || !results.imports().isEmpty()
            ? ""
            : kinds.isEmpty() ? "bench" : kinds.get(0);
    return "Team Orienteering "
        + switch (kind) {
          case "study", "sweep" -> kind;
          case "tune" -> "tuning";
          case "bench" -> "throughput";
          default -> "results";
        };
  }

  private static String subtitle(Results results) {
    String instances = Numbers.count(results.instances().size(), "instance");
    if (results.runs() == 0) {
      return results.instances().isEmpty() ? "" : instances + ".";
    }
    List<Configuration> configurations = results.configurations();
    return "%s of %s, in %s on %s."
        .formatted(
            Numbers.count(results.runs(), "run"),
            Sentences.list(configurations.stream().map(Configuration::label).distinct().toList()),
            Numbers.count(configurations.size(), "configuration"),
            instances);
  }

  /** Prints the answers, the findings and the page's path, and the warnings as messages. */
  public void print(PrintWriter out, PrintWriter err) {
    print(findings, out, err);
  }

  /** Prints the same without the findings. */
  public void printAnswers(PrintWriter out, PrintWriter err) {
    print(answers.isEmpty() ? findings : List.of(), out, err);
  }

  private void print(List<String> evidence, PrintWriter out, PrintWriter err) {
    notes.forEach(note -> err.println("note: " + Markup.oneLine(note)));
    warnings.forEach(warning -> err.println("warning: " + Markup.oneLine(warning)));
    err.flush();
    answers.forEach(answer -> out.println(Markup.oneLine(answer) + System.lineSeparator()));
    evidence.forEach(finding -> out.println("- " + Markup.oneLine(finding)));
    out.println("Report: " + page);
    out.flush();
  }
}
