package org.topbench.analysis.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.topbench.analysis.learning.LearningSection;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.page.PageFiles;
import org.topbench.analysis.results.ImportedRuns;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.sections.Section;
import org.topbench.analysis.text.Markup;
import org.topbench.analysis.tuning.TuningSection;

/**
 * A report that has been written.
 *
 * @param page its HTML file
 * @param findings what the runs show, in sentences
 * @param warnings what limits the findings, such as failed or missing runs
 */
public record Report(Path page, List<String> findings, List<String> warnings) {
  /** Reports on experiment folders from their stored runs alone. */
  public static Report write(List<Path> folders, Path out) throws IOException {
    return write(folders, List.of(), out);
  }

  /** Reports on experiment folders and on people's own results together. */
  public static Report write(List<Path> folders, List<ImportedRuns> imports, Path out)
      throws IOException {
    List<Section> sections = List.of(new TuningSection(), new LearningSection());
    Results results = Results.read(folders, imports, run -> sections.forEach(s -> s.observe(run)));
    Page page = new Page("topbench report", "");
    for (Section section : sections) {
      section.write(results, page);
    }
    Path index = PageFiles.write(page, out);
    return new Report(index, page.findings(), page.warnings());
  }

  /** Prints the findings and the page's path as results, and the warnings as messages. */
  public void print(PrintWriter out, PrintWriter err) {
    warnings.forEach(warning -> err.println("Warning: " + Markup.oneLine(warning)));
    err.flush();
    findings.forEach(finding -> out.println("- " + Markup.oneLine(finding)));
    out.println("Report: " + page);
    out.flush();
  }
}
