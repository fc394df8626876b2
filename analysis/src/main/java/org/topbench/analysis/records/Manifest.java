package org.topbench.analysis.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A folder's {@code experiment.json}.
 *
 * @param kind the command that made the folder: sweep, study, tune or bench
 * @param command the command line that repeats it, with paths as they were typed
 * @param productVersion the version of topbench that ran it
 * @param started when it began, in ISO 8601
 * @param machine where it began
 * @param instances its instances
 * @param plan the runs that it is to hold, of all shards; empty where they are not known ahead
 * @param settings whatever else has to stay the same when it is resumed, such as its shard
 */
public record Manifest(
    String kind,
    String command,
    String productVersion,
    String started,
    Machine machine,
    List<InstanceFacts> instances,
    List<Grid> plan,
    Map<String, String> settings) {

  public static final String FILE = "experiment.json";

  /** The file beside the manifest that holds JMH's own results. */
  public static final String JMH_FILE = "jmh.json";

  /** The folder beside the manifest with a copy of each instance that the catalogue lacks. */
  private static final String INSTANCES_FOLDER = "instances";

  /** Followed by a name, the setting that describes the configuration of that name. */
  public static final String NAMED = "configuration ";

  /** The setting that holds a shard's "I/N". */
  public static final String SHARD = "shard";

  /** Followed by an external solver's name, the setting that holds its command. */
  public static final String EXTERNAL = "external ";

  /** The setting that holds a tuning's default configuration. */
  public static final String DEFAULT = "default";

  /** Copies the collections. */
  public Manifest {
    instances = List.copyOf(instances);
    plan = List.copyOf(plan);
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }

  /** Describes an experiment that begins now, on this machine. */
  public static Manifest create(
      String kind,
      String command,
      List<InstanceFacts> instances,
      List<Grid> plan,
      Map<String, String> settings) {
    String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    return new Manifest(
        kind, command, currentVersion(), now, Machine.current(), instances, plan, settings);
  }

  /** Returns this experiment with the command, the plan and the settings of a larger one. */
  public Manifest extendedTo(Manifest larger) {
    return new Manifest(
        kind,
        larger.command,
        productVersion,
        started,
        machine,
        larger.instances,
        larger.plan,
        larger.settings);
  }

  public Manifest withSettings(Map<String, String> others) {
    return new Manifest(kind, command, productVersion, started, machine, instances, plan, others);
  }

  /**
   * Returns whether a setting says what a name stands for: an external solver or a configuration.
   */
  public static boolean definesName(String setting) {
    return setting.startsWith(EXTERNAL) || setting.startsWith(NAMED);
  }

  /** Returns where a folder keeps its copy of an instance with this content hash. */
  public static Path instanceCopy(Path folder, String hash) {
    return folder.resolve(INSTANCES_FOLDER).resolve(hash.replaceAll("\\W", "") + ".json");
  }

  /** Returns the version of the running jar. */
  public static String currentVersion() {
    return Objects.requireNonNullElse(
        Manifest.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  public static boolean existsIn(Path folder) {
    return Files.isRegularFile(folder.resolve(FILE));
  }

  /**
   * Reads a folder's manifest.
   *
   * @throws StoredDataException if there is none, or it is damaged or of a newer format
   */
  public static Manifest read(Path folder) throws IOException {
    if (!existsIn(folder)) {
      throw new StoredDataException(folder + " is not an experiment folder: it has no " + FILE);
    }
    return ManifestJson.read(folder.resolve(FILE));
  }

  public void write(Path folder) throws IOException {
    AtomicFile.write(folder.resolve(FILE), ManifestJson.text(this));
  }
}
