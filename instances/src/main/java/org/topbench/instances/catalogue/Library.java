package org.topbench.instances.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.topbench.instances.catalogue.Catalogue.Entry;
import org.topbench.instances.formats.InstanceFiles;
import org.topbench.instances.formats.ReadOptions;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.Remark;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;
import org.topbench.solver.model.InvalidInputException;

/** Turns the INSTANCE and SPEC of a command line into problems. */
public final class Library {
  private static final int HASH_DIGITS_IN_NAME = 8;

  private final Catalogue catalogue = Catalogue.standard();
  private final Path dataFolder;
  private final ReadOptions options;

  /** Looks for the public sets in {@code dataFolder}, and applies the options to every instance. */
  public Library(Path dataFolder, ReadOptions options) {
    this.dataFolder = dataFolder;
    this.options = options;
  }

  public static Library standard() {
    return new Library(DataFolder.standard(), ReadOptions.NONE);
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  public Path dataFolder() {
    return dataFolder;
  }

  /** Returns the instance in a file or, if there is no such file, the catalogue's of that name. */
  public Problem one(String instance) {
    Optional<Path> path = existing(instance);
    if (path.isPresent() && !Files.isDirectory(path.get())) {
      return read(path.get());
    }
    Optional<Entry> entry = catalogue.named(instance);
    if (entry.isPresent()) {
      return load(entry.get());
    }
    if (path.isPresent() || Catalogue.SETS.contains(Words.caseless(instance))) {
      throw new InvalidInputException(
          Words.quote(instance)
              + " holds several instances; name one of them (see 'topbench instances list')");
    }
    throw new InvalidInputException(
        instance + ": there is no such file or catalogue name (see 'topbench instances list')");
  }

  /**
   * Returns the instances of a comma-separated list of sets, folders, globs, files and names, each
   * once and each under a name of its own.
   */
  public List<Problem> all(String spec) {
    List<String> items = existing(spec).isPresent() ? List.of(spec) : List.of(spec.split(",", -1));
    Map<String, Problem> distinct = new LinkedHashMap<>();
    for (String item : items) {
      if (!item.isBlank()) {
        for (Problem problem : resolve(existing(item).isPresent() ? item : item.strip())) {
          distinct.putIfAbsent(problem.name() + "/" + problem.hash(), problem);
        }
      }
    }
    if (distinct.isEmpty()) {
      throw new InvalidInputException("no instances are named; try 'starter'");
    }
    return distinguished(List.copyOf(distinct.values()));
  }

  /** Returns whether a catalogue instance can be loaded. */
  public boolean isPresent(Entry entry) {
    return Embedded.isSet(entry.home()) || Files.isRegularFile(fileOf(entry));
  }

  private List<Problem> resolve(String item) {
    // A set wins over a folder of its name, such as one called "paper"; "./paper" is the folder.
    if (Catalogue.SETS.contains(Words.caseless(item))) {
      return catalogue.set(Words.caseless(item)).stream().map(this::load).toList();
    }
    Optional<Path> path = existing(item);
    if (path.isPresent() && Files.isDirectory(path.get())) {
      return readAll(Folders.files(path.get(), any -> true), item + " holds no instance files");
    }
    if (path.isEmpty() && Folders.isGlob(item)) {
      return matching(item);
    }
    if (path.isEmpty() && catalogue.named(item).isEmpty()) {
      throw new InvalidInputException(
          (item + ": there is no such file, folder, catalogue name or set; the sets are ")
              + String.join(", ", Catalogue.SETS));
    }
    return List.of(one(item));
  }

  /** A stray p4.2.k.csv must not hide the catalogue's p4.2.*, nor the catalogue a folder's "*". */
  private List<Problem> matching(String glob) {
    Predicate<String> accepted = Folders.glob(glob);
    List<Entry> known = catalogue.listed().stream().filter(e -> accepted.test(e.name())).toList();
    List<Path> files = Folders.matching(glob);
    boolean preferred = !glob.startsWith("*") && known.stream().allMatch(this::isPresent);
    return !known.isEmpty() && (preferred || files.isEmpty())
        ? known.stream().map(this::load).toList()
        : readAll(files, "no file and no catalogue name matches " + Words.quote(glob));
  }

  private List<Problem> readAll(List<Path> files, String ifNone) {
    if (files.isEmpty()) {
      throw new InvalidInputException(ifNone);
    }
    List<Path> passedOver = Folders.passedOver(files);
    List<Remark> remarks =
        passedOver.stream()
            .map(
                file ->
                    new Remark(
                        false,
                        file.toString(),
                        "left out; name JSON and .xlsx instances apart, as in FOLDER/*.json"))
            .toList();
    return files.stream()
        .filter(file -> !passedOver.contains(file))
        .map(file -> read(file).withRemarks(remarks))
        .toList();
  }

  private static Optional<Path> existing(String text) {
    return Folders.path(text).filter(path -> !text.isEmpty() && Files.exists(path));
  }

  private Problem read(Path file) {
    return catalogue.identify(InstanceFiles.read(file, options));
  }

  private Problem load(Entry entry) {
    if (Embedded.isSet(entry.home())) {
      // Going through its text lets the options apply as they do to any file.
      byte[] text =
          InstanceFiles.write(Embedded.generate(entry.home(), entry.name())).getBytes(UTF_8);
      TextFile file = TextFile.of(entry.name(), text);
      return catalogue.identify(InstanceFiles.parse(file, entry.name(), options));
    }
    if (!isPresent(entry)) {
      throw new InvalidInputException(
          (entry.name() + " belongs to the set " + entry.home() + ", but is not in ")
              + (dataFolder.resolve(entry.home()) + "; run 'topbench instances fetch ")
              + (entry.home() + "', or set TOPBENCH_DATA to a folder that holds ")
              + (entry.home() + "/"));
    }
    return catalogue.identify(
        InstanceFiles.read(fileOf(entry), entry.completed(options)).withName(entry.name()));
  }

  private Path fileOf(Entry entry) {
    return dataFolder.resolve(entry.home()).resolve(entry.fileName());
  }

  /** Records are keyed by name, so namesakes get their hash. The catalogue's own keeps its name. */
  private List<Problem> distinguished(List<Problem> problems) {
    Map<String, Long> uses =
        problems.stream().collect(Collectors.groupingBy(Problem::name, Collectors.counting()));
    Map<String, String> firstWithContent = new HashMap<>();
    List<Problem> result = new ArrayList<>();
    for (Problem problem : problems) {
      String name = problem.name();
      List<String> warnings = new ArrayList<>();
      boolean original =
          catalogue.named(name).filter(e -> e.hash().equals(problem.hash())).isPresent();
      if (uses.getOrDefault(name, 0L) > 1 && !original) {
        name += "~" + problem.hash().substring(0, HASH_DIGITS_IN_NAME);
        warnings.add(problem.source() + ": another instance has its name, so it is called " + name);
      }
      String twin = firstWithContent.putIfAbsent(problem.hash(), name);
      if (twin != null) {
        warnings.add(name + " has the same content as " + twin + ", so statistics count it twice");
      }
      result.add(problem.withName(name).withWarnings(warnings));
    }
    return result;
  }
}
