package org.topbench.bench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.topbench.analysis.statistics.RatioTest;
import org.topbench.bench.forks.Build;
import org.topbench.bench.forks.Side;
import org.topbench.bench.throughput.Contest;
import org.topbench.bench.throughput.JmhOptions;
import org.topbench.bench.throughput.Scores;
import org.topbench.solver.model.InvalidInputException;
import picocli.CommandLine.Option;

/** The options that measure two or more sides in turns. */
final class SideOptions {
  private static final double PERCENT = 100;

  @Option(
      names = "--against",
      paramLabel = "BASELINE",
      description =
          "Measure this build beside another: a git ref, a checkout or a jar; or a folder or jar with another version of your class.")
  private @Nullable String against;

  @Option(
      names = "--jvm",
      paramLabel = "NAME=OPTIONS",
      description =
          "A JVM to compare, as in g1=-XX:+UseG1GC. A JDK's folder may come before the options. Repeat it; the first is the baseline.")
  private List<String> jvms = new ArrayList<>();

  @Option(
      names = "--threshold",
      paramLabel = "PERCENT",
      description = "The change that counts as the same (default 5).")
  private @Nullable Double threshold;

  @Option(
      names = "--max-time",
      paramLabel = "SECONDS",
      description = "How long each benchmark may take to decide (default 45, or 180 if thorough).")
  private @Nullable Double maxSeconds;

  @Option(names = "--strict", description = "Exit with 1 for undecided, and not only for slower.")
  private boolean strict;

  /** Returns the sides, of which the baseline is built now if it has to be. */
  Contest contest(JmhOptions options, List<String> classes, PrintWriter err) throws IOException {
    requireEffects(options);
    Side own = Side.current();
    List<Side> sides = jvms.isEmpty() ? List.of(own) : jvms.stream().map(own::inJvm).toList();
    if (sides.stream().map(Side::name).distinct().count() < sides.size()
        || (!jvms.isEmpty() && sides.stream().anyMatch(side -> side.name().equals(Side.OWN)))) {
      throw new InvalidInputException("each --jvm needs a name of its own");
    }
    if (against != null) {
      Build baseline =
          own.build()
              .beside(
                  against,
                  classes,
                  note -> {
                    err.println(note);
                    err.flush();
                  });
      // A path would be long in a sentence, and out of place in a published report.
      String name =
          Files.exists(Path.of(against))
              ? Objects.toString(
                  Path.of(against).toAbsolutePath().normalize().getFileName(), against)
              : against;
      sides = List.of(sides.get(0).with(name, baseline), sides.get(0).with(Side.OWN, own.build()));
    }
    return new Contest(
        sides,
        threshold == null ? Contest.USUAL_THRESHOLD : threshold / PERCENT,
        sides.size() == 1 || options.forks().isPresent()
            ? Double.POSITIVE_INFINITY
            : Objects.requireNonNullElse(maxSeconds, options.profile().maxSeconds()));
  }

  private void requireEffects(JmhOptions options) {
    boolean paired = against != null || jvms.size() > 1;
    refuse(
        !paired && (strict || threshold != null || maxSeconds != null),
        "--threshold, --max-time and --strict have no effect without --against or a second --jvm");
    refuse(
        against != null && jvms.size() > 1,
        "compare either builds or JVMs: --against takes one --jvm at most");
    refuse(against != null && against.isBlank(), "--against needs a git ref, a checkout or a jar");
    refuse(
        threshold != null && !(threshold >= 0 && threshold < PERCENT),
        "--threshold must be from 0 to below 100");
    refuse(maxSeconds != null && !(maxSeconds > 0), "--max-time must be more than 0 seconds");
    refuse(
        maxSeconds != null && options.forks().isPresent(),
        "--max-time has no effect where JMH's -f fixes the number of pairs");
  }

  private static void refuse(boolean condition, String message) {
    if (condition) {
      throw new InvalidInputException(message);
    }
  }

  int exitCode(Scores scores) {
    return scores.has(RatioTest.Verdict.SLOWER)
            || (strict && scores.has(RatioTest.Verdict.UNDECIDED))
        ? Topbench.CHECK_FAILED
        : Topbench.DONE;
  }
}
