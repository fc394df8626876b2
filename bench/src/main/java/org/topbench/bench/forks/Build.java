package org.topbench.bench.forks;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.topbench.analysis.records.Commit;
import org.topbench.analysis.text.Sentences;
import org.topbench.instances.text.Words;
import org.topbench.solver.model.InvalidInputException;

/**
 * The classes that a fork runs.
 *
 * @param jar topbench's runnable jar
 * @param userClasses the folders and jars of the user's own classes
 * @param commit the commit that the jar was made from, where that is known
 */
public record Build(Path jar, List<String> userClasses, Optional<Commit> commit) {
  private static final String BENCHMARK_LIST = "META-INF/BenchmarkList";

  /** Returns the build that is running. */
  public static Build current() {
    Path jar = ownJar();
    return new Build(
        jar,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !new File(entry).getAbsoluteFile().equals(jar.toFile()))
            .toList(),
        Checkout.around(jar).flatMap(Checkout::commitOfJar));
  }

  private static Path ownJar() {
    try {
      return Path.of(Build.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException impossibleForAFile) {
      throw new IllegalStateException(impossibleForAFile);
    }
  }

  /**
   * Returns another build: a jar or an installation of topbench, a checkout, another version of
   * some of the user's classes, or else a git ref.
   *
   * @param classes the names of the user's classes that are to be measured
   * @param notes hears of a build, which takes a while
   */
  public Build beside(String baseline, List<String> classes, Consumer<String> notes)
      throws IOException {
    Path path = Path.of(baseline).toAbsolutePath();
    for (Path other : List.of(path, path.resolve("lib/topbench.jar"))) {
      if (Files.isRegularFile(other) && holds(other, "org/topbench/bench/cli/Topbench.class")) {
        return new Build(other, userClasses, Checkout.around(other).flatMap(Checkout::commitOfJar));
      }
    }
    Optional<Checkout> checkout = Checkout.at(path);
    if (checkout.isPresent()) {
      return new Build(checkout.get().freshJar(notes), userClasses, checkout.get().commitOfJar());
    }
    if (classes.stream().anyMatch(name -> holds(path, name.replace('.', '/') + ".class"))) {
      return new Build(
          jar, Stream.concat(Stream.of(path.toString()), userClasses.stream()).toList(), commit);
    }
    Optional<Checkout> home =
        Checkout.around(jar).or(() -> Checkout.at(Path.of("").toAbsolutePath()));
    Optional<Commit> ref = home.flatMap(each -> each.resolve(baseline));
    if (ref.isEmpty()) {
      throw new InvalidInputException(
          "--against "
              + Words.quote(baseline)
              + (Files.exists(path)
                  ? " is no jar or checkout of topbench"
                      + (classes.isEmpty()
                          ? ", and no --algorithm class:NAME is measured"
                          : ", and has no compiled " + Sentences.list(classes))
                  : " is no file or folder")
              + (home.isPresent()
                  ? ". Nor is it a ref of topbench's git repository"
                  : ". A git ref needs a checkout of topbench as the working directory"));
    }
    return new Build(home.orElseThrow().jarOf(ref.get(), notes), userClasses, ref);
  }

  private static boolean holds(Path folderOrJar, String entry) {
    if (Files.isDirectory(folderOrJar)) {
      return Files.isRegularFile(folderOrJar.resolve(entry));
    }
    try (ZipFile zip = new ZipFile(folderOrJar.toFile())) {
      return zip.getEntry(entry) != null;
    } catch (IOException noJar) {
      return false;
    }
  }

  /** Returns the parameters that each of its benchmark classes declares. */
  public Map<String, Set<String>> benchmarks() throws IOException {
    Map<String, Set<String>> declared = new HashMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      ZipEntry list = zip.getEntry(BENCHMARK_LIST);
      if (list != null) {
        for (BenchmarkListEntry entry : BenchmarkList.readBenchmarkList(zip.getInputStream(list))) {
          declared.put(entry.getUserClassQName(), entry.getParams().orElse(Map.of()).keySet());
        }
      }
    }
    return declared;
  }

  /** Returns its class path, after a folder of classes that take the place of its own. */
  public String classPath(Path first) {
    return Stream.concat(Stream.of(first.toString(), jar.toString()), userClasses.stream())
        .collect(Collectors.joining(File.pathSeparator));
  }
}
