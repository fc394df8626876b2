package org.topbench.analysis.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Experiment folders read as one, in which each run counts once. */
public final class StoredRuns {
  private static final int MISSING_NAMED = 1000;
  private static final String MERGE = "merge";

  private final Map<Path, Manifest> manifests = new LinkedHashMap<>();
  private final Map<String, InstanceFacts> instances = new LinkedHashMap<>();
  private final Map<String, String> externals = new HashMap<>();
  private final Set<CodeHashes.CodeFile> unlikeCode = new LinkedHashSet<>();
  private final Map<String, String> versions = new HashMap<>();
  private final Set<Path> realPaths = new HashSet<>();

  /** Shards inside their experiment's folder, which gathers copies of their rows. */
  private final Set<Path> ownShards = new HashSet<>();

  private final List<Grid> plan = new ArrayList<>();

  private StoredRuns() {}

  /**
   * Reads the manifests of the folders, and of the shards' folders directly inside them.
   *
   * @throws StoredDataException if a folder holds no experiment, or two give one name to different
   *     instances, external solvers or versions of an algorithm
   */
  public static StoredRuns open(List<Path> folders) throws IOException {
    StoredRuns stored = new StoredRuns();
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw new StoredDataException("there is no folder " + folder);
      }
      Map<Path, Manifest> shards = shardsIn(folder);
      if (shards.isEmpty() || Manifest.existsIn(folder)) {
        stored.add(folder, Manifest.read(folder));
      }
      for (Map.Entry<Path, Manifest> shard : shards.entrySet()) {
        stored.add(shard.getKey(), shard.getValue());
        if (Manifest.existsIn(folder)) {
          stored.ownShards.add(shard.getKey());
        }
      }
    }
    return stored;
  }

  private static Map<Path, Manifest> shardsIn(Path folder) throws IOException {
    Map<Path, Manifest> shards = new LinkedHashMap<>();
    try (Stream<Path> children = Files.list(folder)) {
      for (Path child : children.filter(Manifest::existsIn).sorted().toList()) {
        Manifest manifest = Manifest.read(child);
        if (manifest.settings().containsKey(Manifest.SHARD)) {
          shards.put(child, manifest);
        }
      }
    }
    return shards;
  }

  private void add(Path folder, Manifest manifest) throws IOException {
    if (!realPaths.add(folder.toRealPath())) {
      return;
    }
    for (InstanceFacts facts : manifest.instances()) {
      if (!instances.computeIfAbsent(facts.name(), name -> facts).hash().equals(facts.hash())) {
        throw clash(folder, "instance " + facts.name());
      }
    }
    manifest
        .settings()
        .forEach(
            (name, command) -> {
              if (Manifest.definesName(name)
                  && !externals.computeIfAbsent(name, unused -> command).equals(command)) {
                throw clash(
                    folder, (name.startsWith(Manifest.EXTERNAL) ? "command for " : "") + name);
              }
            });
    requireOneVersionOfEachAlgorithm(folder, manifest);
    List<CodeHashes.CodeFile> changed = CodeHashes.changed(externals, manifest.settings());
    unlikeCode.addAll(changed);
    CodeHashes.copy(manifest.settings(), externals);
    CodeHashes.markMixed(changed, externals);
    manifest.plan().stream().filter(grid -> !plan.contains(grid)).forEach(plan::add);
    manifests.put(folder, manifest);
  }

  private void requireOneVersionOfEachAlgorithm(Path folder, Manifest manifest) {
    String version = manifest.productVersion();
    for (Grid grid : manifest.plan()) {
      for (Configuration configuration : grid.configurations()) {
        String name = configuration.algorithm();
        if (!externals.containsKey(Manifest.EXTERNAL + name)
            && !versions.computeIfAbsent(name, unused -> version).equals(version)) {
          throw clash(
              folder,
              "version of topbench's %s (%s, not %s)".formatted(name, version, versions.get(name)));
        }
      }
    }
  }

  private static StoredDataException clash(Path folder, String what) {
    return new StoredDataException(
        folder + " has a different " + what + " than the folders before it: they cannot be merged");
  }

  /** Returns each folder that is read, with its manifest. */
  public Map<Path, Manifest> manifests() {
    return Collections.unmodifiableMap(manifests);
  }

  /** Returns the files of which two folders hold runs of different versions under one name. */
  public List<CodeHashes.CodeFile> unlikeCode() {
    return List.copyOf(unlikeCode);
  }

  /** Returns those, and the files that changed within one folder. */
  public List<CodeHashes.CodeFile> mixedCode() {
    return CodeHashes.mixed(externals);
  }

  /** Returns the instances by name, in the order of the plans. */
  public Map<String, InstanceFacts> instances() {
    return Collections.unmodifiableMap(instances);
  }

  /** Returns the distinct grids of all the plans. */
  public List<Grid> plan() {
    return Collections.unmodifiableList(plan);
  }

  /** Streams every row, those that repeat a run included. */
  public void forEach(Consumer<RunRecord> action) throws IOException {
    RunRows rows = new RunRows();
    for (Path folder : manifests.keySet()) {
      RunsFile.readFile(folder.resolve(RunsFile.FILE), rows, action);
    }
  }

  /** Returns the reference solutions of all the folders, each once. */
  public Set<RunRecord> references() throws IOException {
    Set<RunRecord> references = new LinkedHashSet<>();
    for (Path folder : manifests.keySet()) {
      RunsFile.readFile(folder.resolve(ReferenceFormat.FILE), new RunRows(), references::add);
    }
    return references;
  }

  /** Adds them to a folder's own, unless they are there. */
  public void copyReferences(Path folder) throws IOException {
    Set<RunRecord> missing = references();
    RunsFile.readFile(folder.resolve(ReferenceFormat.FILE), new RunRows(), missing::remove);
    if (!missing.isEmpty()) {
      try (RunsFile own = RunsFile.append(folder, ReferenceFormat.FILE)) {
        missing.forEach(run -> own.addIf(true, run));
      }
    }
  }

  /** Adds the rows that {@code wanted} accepts to a file. */
  public void copy(Predicate<RunRecord> wanted, RunsFile target) throws IOException {
    forEach(run -> target.addIf(wanted.test(run), run));
  }

  /**
   * Stores the distinct runs as one experiment in another folder, in place of an earlier merge. A
   * folder that is among those read is left as it is.
   *
   * @throws StoredDataException if that would overwrite other runs
   */
  public void mergeInto(Path folder, String command) throws IOException {
    if (manifests.isEmpty() || (Files.exists(folder) && realPaths.contains(folder.toRealPath()))) {
      return;
    }
    Path rows = folder.resolve(RunsFile.FILE);
    if (Manifest.existsIn(folder)
        ? !Manifest.read(folder).kind().equals(MERGE)
        : Files.exists(rows)) {
      throw new StoredDataException(folder + " holds other results; choose another --out");
    }
    Manifest first = manifests.values().iterator().next();
    List<InstanceFacts> facts = List.copyOf(instances.values());
    new Manifest(
            MERGE,
            command,
            manifests.values().stream()
                .map(Manifest::productVersion)
                .distinct()
                .collect(Collectors.joining(" and ")),
            first.started(),
            first.machine(),
            facts,
            plan,
            externals)
        .write(folder);
    Files.deleteIfExists(rows);
    Set<RunKey> seen = new HashSet<>();
    try (RunsFile merged = RunsFile.append(folder)) {
      copy(run -> seen.add(run.key()), merged);
    }
    Files.deleteIfExists(folder.resolve(ReferenceFormat.FILE));
    copyReferences(folder);
    copyOnlyBenchmark(folder);
    for (InstanceFacts instance : facts) {
      Optional<Path> copy = copyOf(instance);
      if (copy.isPresent()) {
        AtomicFile.write(
            Manifest.instanceCopy(folder, instance.hash()), Files.readAllBytes(copy.get()));
      }
    }
  }

  /**
   * Returns the copy that one of the folders, or the whole that a shard lies in, keeps of an
   * instance.
   */
  public Optional<Path> copyOf(InstanceFacts instance) {
    return manifests.keySet().stream()
        .flatMap(folder -> Stream.of(folder, folder.resolve("..")))
        .map(folder -> Manifest.instanceCopy(folder, instance.hash()))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** JMH's results of several folders are left out, since one file would pool their machines. */
  private void copyOnlyBenchmark(Path folder) throws IOException {
    List<Path> files = benchmarkFiles(manifests.keySet());
    for (String name : List.of(Manifest.JMH_FILE, JmhFile.BASELINE)) {
      if (files.size() == 1 && Files.exists(files.get(0).resolveSibling(name))) {
        AtomicFile.write(
            folder.resolve(name), Files.readAllBytes(files.get(0).resolveSibling(name)));
      } else {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
  }

  /** Returns the files of JMH's results that these folders hold. */
  public static List<Path> benchmarkFiles(Set<Path> folders) {
    return folders.stream()
        .map(folder -> folder.resolve(Manifest.JMH_FILE))
        .filter(Files::isRegularFile)
        .toList();
  }

  /** Streams each distinct run, from the first folder that holds it, and says what is missing. */
  public Coverage read(Consumer<RunRecord> action) throws IOException {
    Set<RunKey> seen = new HashSet<>();
    long[] duplicates = {0};
    RunRows rows = new RunRows();
    for (Path folder : manifests.keySet()) {
      boolean gathered = ownShards.contains(folder);
      RunsFile.readFile(
          folder.resolve(RunsFile.FILE),
          rows,
          run -> {
            if (seen.add(run.key())) {
              action.accept(run);
            } else if (!gathered) {
              duplicates[0]++;
            }
          });
    }
    int runs = seen.size();
    List<RunKey> firstMissing = new ArrayList<>();
    for (Grid grid : plan) {
      grid.forEachRun(
          key -> {
            if (seen.add(key) && firstMissing.size() < MISSING_NAMED) {
              firstMissing.add(key);
            }
          });
    }
    return new Coverage(runs, duplicates[0], seen.size() - runs, firstMissing);
  }
}
