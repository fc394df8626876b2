package org.topbench.bench.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.topbench.analysis.records.AtomicFile;
import org.topbench.instances.formats.InstanceFiles;
import org.topbench.instances.generator.Layout;
import org.topbench.instances.generator.Recipe;
import org.topbench.instances.generator.RewardScheme;
import org.topbench.instances.generator.Windows;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Writes seeded random instances. */
@Command(
    name = "generate",
    description =
        "Generates instances in Chao's format, or with windows in JSON. The same options give the same files.",
    showDefaultValues = true,
    footer = {
      "",
      "Examples:",
      "  topbench instances generate --nodes 1000 --layout clustered > big.txt",
      "  topbench instances generate --count 20 --rewards distance --out my-set"
    })
final class GenerateCommand implements Callable<Integer> {
  private static final int MAX_COUNT = 10_000;

  @Spec private CommandSpec spec;

  @Option(names = "--nodes", paramLabel = "N", description = "Nodes, both depots included.")
  private int nodes = 100;

  @Option(names = "--vehicles", paramLabel = "N", description = "The number of routes.")
  private int vehicles = 3;

  @Option(
      names = "--tmax",
      paramLabel = "TIME",
      description = "The limit on a route. By default about half the customers can be served.")
  private @Nullable Double tmax;

  @Option(
      names = "--layout",
      paramLabel = "NAME",
      description = "uniform, clustered, grid, towns or outlier.")
  private Layout layout = Layout.UNIFORM;

  @Option(
      names = "--rewards",
      paramLabel = "NAME",
      description = "equal, uniform, distance, jackpot, priority, tiers, pareto, zeros or tiny.")
  private RewardScheme rewards = RewardScheme.UNIFORM;

  @Option(
      names = "--scale",
      paramLabel = "FACTOR",
      description =
          "Multiplies the coordinates and the default tmax, as another unit of time would.")
  private double scale = 1;

  @Option(
      names = "--windows",
      paramLabel = "SHARE",
      description = "Add service times, and time windows whose mean width is this share of tmax.")
  private @Nullable Double windows;

  @Option(names = "--seed", paramLabel = "N", description = "The first instance's seed.")
  private long seed = 1;

  @Option(names = "--count", paramLabel = "N", description = "Instances, with rising seeds.")
  private int count = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR|FILE",
      description =
          "A folder, or a .txt file (.json with --windows). Without it, one instance goes to standard output.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    if (count < 1 || count > MAX_COUNT) {
      throw new InvalidInputException("--count must be from 1 to " + MAX_COUNT + ", not " + count);
    }
    String extension = windows == null ? ".txt" : ".json";
    boolean toFolder =
        out != null && (Files.isDirectory(out) || !out.toString().endsWith(extension));
    if (count > 1 && !toFolder) {
      throw new InvalidInputException("--count above 1 needs a folder as --out");
    }
    for (int index = 0; index < count; index++) {
      Recipe recipe =
          new Recipe(
              layout, rewards, nodes, vehicles, Optional.ofNullable(tmax), seed + index, scale);
      Problem problem = windows == null ? recipe.generate() : Windows.add(recipe, windows);
      String text = InstanceFiles.write(problem);
      if (out == null) {
        spec.commandLine().getOut().print(text);
      } else {
        save(toFolder ? out.resolve(problem.name() + extension) : out, text);
      }
    }
    return Topbench.DONE;
  }

  private void save(Path file, String text) throws IOException {
    byte[] content = text.getBytes(StandardCharsets.UTF_8);
    if (Files.exists(file) && !Arrays.equals(Files.readAllBytes(file), content)) {
      throw new InvalidInputException(file + " exists with other content; choose another --out");
    }
    AtomicFile.write(file, content);
    spec.commandLine().getOut().println(file);
  }
}
