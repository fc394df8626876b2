package org.topbench.bench.forks;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.topbench.analysis.records.AtomicFile;
import org.topbench.analysis.records.Commit;
import org.topbench.bench.external.Execution;
import org.topbench.instances.catalogue.DataFolder;
import org.topbench.solver.model.InvalidInputException;

/** A tree of topbench's sources, which Maven builds and git may know. */
record Checkout(Path root) {
  private static final String JAR = "bench/target/topbench.jar";
  private static final List<String> MODULES = List.of("solver", "instances", "analysis", "bench");
  private static final double GIT_SECONDS = 120;
  private static final double BUILD_SECONDS = 1800;
  private static final int LOG_LINES_ON_FAILURE = 15;

  static Optional<Checkout> at(Path folder) {
    boolean whole =
        MODULES.stream()
            .allMatch(module -> Files.isRegularFile(folder.resolve(module + "/pom.xml")));
    return whole ? Optional.of(new Checkout(folder)) : Optional.empty();
  }

  /** Returns the checkout that a jar was built in, if it still lies there. */
  static Optional<Checkout> around(Path jar) {
    return jar.endsWith(JAR) ? at(jar.resolve("../../..").normalize()) : Optional.empty();
  }

  /** Returns the commit that its jar stands for. A jar older than the sources stands for none. */
  Optional<Commit> commitOfJar() {
    List<String> status = new ArrayList<>(List.of("status", "--porcelain", "--"));
    status.addAll(sources());
    // A copy of the sources may lie inside some other repository.
    return isStale() || !Files.exists(root.resolve(".git"))
        ? Optional.empty()
        : resolve("HEAD")
            .flatMap(
                head ->
                    git(status)
                        .map(
                            changes ->
                                new Commit(head.hash(), head.ancestors(), !changes.isEmpty())));
  }

  Optional<Commit> resolve(String ref) {
    return git(List.of("rev-parse", "--verify", "--end-of-options", ref + "^{commit}"))
        .filter(hash -> hash.matches("\\p{XDigit}+"))
        .flatMap(
            hash ->
                git(List.of("rev-list", "--count", hash))
                    .map(count -> new Commit(hash, Long.parseLong(count), false)));
  }

  private Optional<String> git(List<String> arguments) {
    Execution run =
        Execution.uninterrupted(
            Stream.concat(Stream.of("git", "-C", root.toString()), arguments.stream()).toList(),
            GIT_SECONDS);
    return run.fault().isPresent() ? Optional.empty() : Optional.of(run.output().strip());
  }

  private static List<String> sources() {
    return Stream.concat(
            Stream.of("pom.xml"),
            MODULES.stream()
                .flatMap(module -> Stream.of(module + "/pom.xml", module + "/src/main")))
        .toList();
  }

  private boolean isStale() {
    long built = root.resolve(JAR).toFile().lastModified();
    for (String source : sources()) {
      try (Stream<Path> files = Files.walk(root.resolve(source))) {
        if (files.anyMatch(file -> file.toFile().lastModified() > built)) {
          return true;
        }
      } catch (IOException unreadable) {
        return true;
      }
    }
    return false;
  }

  /** Returns its jar, which it builds first if a source is newer. */
  Path freshJar(Consumer<String> notes) {
    if (isStale()) {
      build(root.toString(), notes);
    }
    return root.resolve(JAR);
  }

  /** Returns a commit's jar from the user's cache, after building it apart from the work tree. */
  Path jarOf(Commit commit, Consumer<String> notes) throws IOException {
    Path kept = DataFolder.cache().resolve("builds").resolve(commit.hash() + ".jar");
    if (!Files.isRegularFile(kept)) {
      try (ScratchFolder scratch = new ScratchFolder()) {
        Path archive = scratch.resolve("sources.zip");
        if (git(List.of("archive", "--output=" + archive, commit.hash())).isEmpty()) {
          throw new InvalidInputException("git cannot export the commit " + commit);
        }
        Path tree = scratch.resolve("tree");
        unpack(archive, tree);
        new Checkout(tree).build("the commit " + commit, notes);
        AtomicFile.write(kept, Files.readAllBytes(tree.resolve(JAR)));
      }
    }
    return kept;
  }

  private static void unpack(Path archive, Path tree) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(archive);
        Stream<Path> entries = Files.walk(zip.getPath("/"))) {
      for (Path entry : entries.toList()) {
        Files.copy(entry, tree.resolve(entry.toString().substring(1)));
      }
    }
  }

  private void build(String name, Consumer<String> notes) {
    notes.accept("Building " + name + "...");
    Execution run =
        Execution.uninterrupted(
            List.of(
                File.separatorChar == '\\' ? "mvn.cmd" : "mvn",
                "--batch-mode",
                "--quiet",
                "--file",
                root.resolve("pom.xml").toString(),
                "-DjarOnly",
                "-Dmaven.test.skip=true",
                "package"),
            BUILD_SECONDS);
    if (run.fault().isPresent() || !Files.isRegularFile(root.resolve(JAR))) {
      throw new InvalidInputException(
          (name
                  + " cannot be built: Maven "
                  + run.fault().orElse("made no " + JAR)
                  + "\n"
                  + (run.output() + run.errors())
                      .lines()
                      .limit(LOG_LINES_ON_FAILURE)
                      .collect(Collectors.joining("\n")))
              .strip());
    }
  }
}
