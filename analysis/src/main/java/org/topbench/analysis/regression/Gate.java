package org.topbench.analysis.regression;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.Measurement;
import org.topbench.analysis.records.StoredDataException;
import org.topbench.analysis.results.Presentation;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.text.Markup;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/**
 * A candidate held against a baseline.
 *
 * @param checks one for each benchmark and configuration that both have
 * @param warnings what could not be compared, and what makes the comparison doubtful
 */
public record Gate(List<Check> checks, List<String> warnings) {
  /** What became of one benchmark or configuration. */
  public enum Outcome {
    REGRESSION,
    UNDECIDED,
    IMPROVEMENT,
    OK
  }

  /** An outcome, with the numbers behind it in words. */
  public record Check(Outcome outcome, String subject, String evidence) {}

  /**
   * The losses that pass even when they are real.
   *
   * @param throughputPercent a share of the baseline's operations per second
   * @param gapPoints a rise in the mean gap
   */
  public record Thresholds(double throughputPercent, double gapPoints) {}

  /**
   * Compares two experiment folders, or two files of JMH's JSON.
   *
   * @throws StoredDataException if they have nothing in common, since an empty gate must not pass
   */
  public static Gate of(Path baseline, Path candidate, Thresholds thresholds) throws IOException {
    Results before = read(baseline);
    Results after = read(candidate);
    List<String> warnings = new ArrayList<>();
    differences("machines", machines(before), machines(after), warnings);
    differences("JVMs", jvms(before), jvms(after), warnings);
    List<Check> checks = new ArrayList<>();
    checks.addAll(
        new ThroughputGate(thresholds.throughputPercent(), warnings)
            .check(before.measurements(), after.measurements()));
    checks.addAll(new QualityGate(before, after, warnings).check(thresholds.gapPoints()));
    if (checks.isEmpty()) {
      throw new StoredDataException(
          "%s and %s share no benchmark, and no configuration on the same instances.\n%s"
              .formatted(baseline, candidate, String.join("\n", warnings))
              .strip());
    }
    return new Gate(checks, warnings);
  }

  /** A folder without an experiment may still hold JMH's results. */
  private static Results read(Path side) throws IOException {
    Path jmh = side.resolve(Manifest.JMH_FILE);
    Path source = Files.isRegularFile(jmh) && !Manifest.existsIn(side) ? jmh : side;
    return Results.read(List.of(source), List.of(), Presentation.PLAIN);
  }

  private static List<String> machines(Results side) {
    return names(side.manifests().values().stream().map(Manifest::machine));
  }

  private static List<String> jvms(Results side) {
    return names(side.measurements().stream().map(Measurement::jvm));
  }

  private static List<String> names(Stream<?> items) {
    return items.map(Object::toString).distinct().sorted().toList();
  }

  private static void differences(
      String what, List<String> before, List<String> after, List<String> warnings) {
    if (!before.isEmpty() && !after.isEmpty() && !before.equals(after)) {
      warnings.add(
          "The %s differ, so throughput and results under a time limit may differ for that reason alone. Baseline: %s. Candidate: %s."
              .formatted(what, String.join("; ", before), String.join("; ", after)));
    }
  }

  /** Warns of what only one side has, which the gate cannot judge. */
  static void unmatched(String side, Collection<?> items, List<String> warnings) {
    List<String> names = items.stream().map(Object::toString).toList();
    if (!names.isEmpty()) {
      warnings.add("Not compared, being only in the " + side + ": " + Sentences.list(names) + ".");
    }
  }

  public long count(Outcome outcome) {
    return checks.stream().filter(check -> check.outcome() == outcome).count();
  }

  /** Returns a line for each check, with the regressions last, and then the verdict. */
  public List<String> lines() {
    Stream<String> each =
        checks.stream()
            .sorted(Comparator.comparing(Check::outcome).reversed())
            .map(
                check ->
                    "%-11s %s: %s"
                        .formatted(word(check.outcome()), check.subject(), check.evidence()));
    return Stream.concat(each, Stream.of(verdict())).map(Markup::oneLine).toList();
  }

  private String verdict() {
    String all = Numbers.count(checks.size(), "comparison");
    if (count(Outcome.REGRESSION) > 0) {
      return "FAIL: " + Numbers.count(count(Outcome.REGRESSION), "regression") + " in " + all + ".";
    }
    return count(Outcome.UNDECIDED) == 0
        ? "PASS: no regression in " + all + "."
        : "UNDECIDED: %s of %s. Separate runs cannot tell a loss of up to %s%% from the machine's drift; 'topbench bench --against BASELINE' measures both in turns."
            .formatted(count(Outcome.UNDECIDED), all, Math.round(100 * ThroughputGate.DRIFT));
  }

  private static String word(Outcome outcome) {
    return outcome == Outcome.REGRESSION ? outcome.name() : outcome.name().toLowerCase(Locale.ROOT);
  }
}
