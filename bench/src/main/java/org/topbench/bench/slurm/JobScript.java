package org.topbench.bench.slurm;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.topbench.bench.experiment.ShellWords;

/**
 * Writes a batch script that starts this same JVM and jar in this working directory. It has no
 * #SBATCH lines, so that a user's text is only ever a quoted word.
 */
final class JobScript {
  private static final String MAIN_CLASS = "org.topbench.bench.cli.Topbench";

  private static final Pattern MEMORY_OPTION =
      Pattern.compile("-Xm[xsn].*|-XX:((Soft)?Max|Min|Initial)(HeapSize|NewSize|RAM\\w*)=.*");
  // Java may not see Slurm's limit, which is in MB. A quarter is left for the JVM itself.
  private static final String HEAP =
      """
    memory=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_ON_NODE:-1}))}
    if [ "$memory" -gt 0 ]; then set -- "-Xmx$((memory * 3 / 4))m"; else set -- %s; fi
    """;

  private JobScript() {}

  /**
   * Returns the script.
   *
   * @param arguments topbench's arguments, which are quoted here
   * @param shellTail further arguments in the shell's own syntax
   */
  static String running(List<String> arguments, String shellTail) {
    StringBuilder script = new StringBuilder("#!/bin/sh\nset -eu\n");
    script.append("cd ").append(ShellWords.quote(absolute(""))).append('\n');
    String data = System.getenv("TOPBENCH_DATA");
    if (data != null) {
      script.append("export TOPBENCH_DATA=").append(ShellWords.quote(data)).append('\n');
    }
    Map<Boolean, List<String>> options =
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .filter(option -> !option.startsWith("-Dtopbench."))
            .collect(Collectors.partitioningBy(MEMORY_OPTION.asMatchPredicate()));
    script.append(HEAP.formatted(ShellWords.join(options.getOrDefault(true, List.of()))));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    script.append("exec ").append(ShellWords.quote(java)).append(" \"$@\" ");
    script
        .append(ShellWords.join(withClassPath(options.getOrDefault(false, List.of()))))
        .append(" \\\n  ");
    return script.append(ShellWords.join(arguments)).append(" \\\n  ") + shellTail + "\n";
  }

  private static List<String> withClassPath(List<String> options) {
    List<String> words = new ArrayList<>(options);
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(JobScript::absolute)
            .collect(Collectors.joining(File.pathSeparator));
    words.addAll(List.of("-cp", classPath, MAIN_CLASS));
    return words;
  }

  private static String absolute(String path) {
    return Path.of(path).toAbsolutePath().toString();
  }
}
