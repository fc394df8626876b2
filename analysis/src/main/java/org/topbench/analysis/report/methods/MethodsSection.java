package org.topbench.analysis.report.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.page.Section;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.ReferenceFormat;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.TuningFormat;
import org.topbench.analysis.results.Attainment;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.ParameterGrid;
import org.topbench.analysis.results.References;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** A paragraph for a paper's methods, with the works that it cites. */
public final class MethodsSection implements Section {
  /** Each work, by the words that cite it. */
  private static final Map<String, String> WORKS =
      new TreeMap<>(
          Map.of(
              "Baldacci et al. (2011)",
              "Baldacci, R., Mingozzi, A., and Roberti, R. (2011). New route relaxation and pricing strategies for the vehicle routing problem. Operations Research 59(5), 1269–1283.",
              "Friedman (1937)",
              "Friedman, M. (1937). The use of ranks to avoid the assumption of normality implicit in the analysis of variance. Journal of the American Statistical Association 32(200), 675–701.",
              "Holm (1979)",
              "Holm, S. (1979). A simple sequentially rejective multiple test procedure. Scandinavian Journal of Statistics 6(2), 65–70.",
              "López-Ibáñez et al. (2016)",
              "López-Ibáñez, M., Dubois-Lacoste, J., Pérez Cáceres, L., Birattari, M., and Stützle, T. (2016). The irace package: Iterated racing for automatic algorithm configuration. Operations Research Perspectives 3, 43–58.",
              "JMH (OpenJDK)",
              "OpenJDK. Java Microbenchmark Harness (JMH), version 1.37.",
              "Wilcoxon (1945)",
              "Wilcoxon, F. (1945). Individual comparisons by ranking methods. Biometrics Bulletin 1(6), 80–83.",
              "Hall (1988)",
              "Hall, P. (1988). On symmetric bootstrap confidence intervals. Journal of the Royal Statistical Society, Series B 50(1), 35–45."));

  @Override
  public void write(Results results, Page page) {
    List<String> sentences = new ArrayList<>(results.runs() > 0 ? gaps(results) : List.of());
    if (!results.benchmarks().isEmpty()) {
      sentences.add(
          "Throughput was measured with JMH (OpenJDK) after a warm-up. Rates and their ratios are geometric means over separate JVMs, with 95% intervals on the logarithmic scale.");
    }
    String paragraph = String.join(" ", sentences);
    if (!paragraph.isEmpty()) {
      Chapter chapter = page.chapter("Methods").text(paragraph);
      WORKS.keySet().stream().filter(paragraph::contains).map(WORKS::get).forEach(chapter::text);
    }
  }

  private static List<String> gaps(Results results) {
    List<Cohort> cohorts = results.cohorts();
    boolean tuned =
        results.manifests().values().stream()
            .anyMatch(each -> each.kind().equals(TuningFormat.KIND));
    int most = cohorts.stream().mapToInt(each -> each.configurations().size()).max().orElse(0);
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "The gap of a run with reward z is 100 (z* − z) / z*, and a failed run counts as z = 0. The values z* are "
            + tallies(results)
            + ".");
    if (!results.references().solutions().isEmpty()) {
      sentences.add(solutions(results.references()));
    }
    List<String> efforts =
        results.instances().stream()
            .flatMap(name -> results.references().bound(name).stream())
            .map(References.Bound::seconds)
            .distinct()
            .toList();
    if (!efforts.isEmpty()) {
      sentences.add(
          "Each upper bound is the least that topbench found in "
              + String.join(" or ", efforts)
              + " s on one core: by column generation over the ng-routes of Baldacci et al. (2011), by enumeration, or by a knapsack relaxation. A tighter one or a proof in topbench's catalogue takes its place.");
    }
    if (tuned) {
      sentences.add(
          "Parameters were tuned by iterated racing, after López-Ibáñez et al. (2016), and the winner was compared with the default on instances that took no part in the races.");
    }
    if (tuned || cohorts.stream().anyMatch(each -> each.seeds() == 0)) {
      sentences.add("Gaps were averaged over the seeds, so the instance is the unit of analysis.");
    }
    if (cohorts.stream().anyMatch(each -> each.seeds() > 0)) {
      sentences.add(
          "Where a comparison has a single instance, its seeds are the sample, and the conclusions hold for that instance alone.");
    }
    sentences.add(
        "Means have 95% confidence intervals by the symmetric bootstrap-t method of Hall (1988), from 1,999 resamples.");
    if (tuned || most > 1) {
      sentences.add(
          "Configurations were compared by the two-sided signed-rank test of Wilcoxon (1945)%s. A difference is called significant if p < 0.05 and its interval, where it has one, excludes zero."
              .formatted(
                  most > 2
                      ? ", corrected for all pairs by the method of Holm (1979), and ranked as by Friedman (1937)"
                      : ""));
    }
    if (cohorts.stream().anyMatch(each -> !ParameterGrid.in(each).isEmpty())) {
      sentences.add(
          "The interval of a parameter's best value spans the values that it does not beat in one-sided signed-rank tests, which share the level of 5%.");
    }
    return sentences;
  }

  private static String tallies(Results results) {
    return results.byBlackBox(results.configurations()).stream()
        .map(
            each ->
                results.references().tally(each.blackBox(), each.instances())
                    + (each.dynamic() ? " for the expected reward under " + each.blackBox() : ""))
        .collect(Collectors.joining("; "));
  }

  /** Says how the reference solutions were found. */
  private static String solutions(References references) {
    Set<String> solvers = new TreeSet<>();
    Set<String> efforts = new TreeSet<>();
    int replaced = 0;
    for (RunRecord run : references.solutions()) {
      Configuration solver = run.configuration();
      solvers.add(solver.algorithm() + (solver.dynamic() ? " with the true expected rewards" : ""));
      efforts.add(run.details().getOrDefault(ReferenceFormat.EFFORT, ""));
      double gap = references.gap(solver.blackBox(), run.instance(), run.value());
      replaced += gap > Attainment.TOLERANCE ? 1 : 0;
    }
    return "A reference solution is the best plan that topbench's %s found with seeds of its own, in at most %s s an instance%s."
        .formatted(
            Sentences.list(solvers),
            String.join(" or ", efforts),
            replaced == 0
                ? ""
                : "; a better run of the experiment replaces it on "
                    + Numbers.count(replaced, "instance"));
  }
}
