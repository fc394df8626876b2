package org.topbench.bench.experiment;

import com.google.gson.stream.JsonToken;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.results.Naming;
import org.topbench.instances.text.JsonInput;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;
import org.topbench.solver.model.InvalidInputException;

/**
 * The whole configurations that a sweep names beside its grid. They share its budgets, black boxes
 * and threads, so that they meet on equal terms, unless one states its own.
 */
public final class NamedConfigurations {
  private static final List<String> BUDGET = List.of("iterations", "time");
  private static final List<String> SHARED =
      List.of("iterations", "time", "rewards", "times", "late", "threads");

  private final Map<String, Map<String, String>> byName = new LinkedHashMap<>();
  private final Set<String> fromFiles = new HashSet<>();
  private final Map<String, String> options;

  /**
   * Reads each NAME=FILE, or NAME=ALGORITHM with settings such as beta=0.3 after it.
   *
   * @param given the text of the sweep's solver options
   */
  public NamedConfigurations(List<String> definitions, Map<String, String> given) {
    options = new LinkedHashMap<>(given);
    for (String definition : definitions) {
      String[] parts = definition.split("=", 2);
      if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
        throw new InvalidInputException(
            "--configuration takes NAME=best.json or NAME='ALGORITHM beta=0.3', not "
                + Words.quote(definition));
      }
      String text = parts[1].strip();
      boolean stored = new File(text).isFile() || text.matches("(?i)[^=]*\\.json");
      if (stored) {
        fromFiles.add(Words.clean(parts[0]));
      }
      if (byName.put(Words.clean(parts[0]), stored ? tuned(Path.of(text), given) : written(text))
          != null) {
        throw new InvalidInputException("--configuration " + parts[0] + " is given twice");
      }
    }
  }

  private static Map<String, String> written(String text) {
    List<String> words = List.of(text.split("\\s+"));
    Map<String, String> values = new LinkedHashMap<>(Map.of("algorithm", words.get(0)));
    for (String word : words.subList(1, words.size())) {
      String[] pair = word.split("=", 2);
      if (pair.length < 2 || pair[0].equals("seed") || values.put(pair[0], pair[1]) != null) {
        throw new InvalidInputException(
            "--configuration: "
                + Words.quote(word)
                + " is no setting such as beta=0.3, or is given twice");
      }
    }
    return values;
  }

  /** Where the sweep has no budget or black box, it takes that of the tuning. */
  private Map<String, String> tuned(Path path, Map<String, String> given) {
    TextFile file = TextFile.read(path);
    JsonInput json = new JsonInput(file);
    Map<String, String> values = json.checked(() -> fields(json));
    if (!values.containsKey("algorithm")) {
      throw file.fault("there is no \"algorithm\", as the best.json of tune has");
    }
    Map<String, String> shared = new HashMap<>(values);
    shared.keySet().retainAll(SHARED);
    values.keySet().removeAll(SHARED);
    if (BUDGET.stream().anyMatch(given::containsKey)) {
      shared.keySet().removeAll(BUDGET);
    }
    shared.keySet().removeAll(given.keySet());
    shared.remove("threads", "1");
    shared.forEach(
        (option, value) -> {
          if (!options.computeIfAbsent(option, unused -> value).equals(value)) {
            throw file.fault(
                "its "
                    + option
                    + " differs from an earlier configuration's; give --"
                    + option
                    + " for all");
          }
        });
    return values;
  }

  private static Map<String, String> fields(JsonInput json) throws IOException {
    Map<String, String> values = new LinkedHashMap<>();
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      if (name.equals("tuning")) {
        json.skipValue();
      } else if (values.put(
              name,
              json.peek() == JsonToken.BOOLEAN
                  ? Boolean.toString(json.nextBoolean())
                  : json.nextString())
          != null) {
        throw json.fault(Words.quote(name) + " appears twice");
      }
    }
    json.endObject();
    json.requireEnd();
    return values;
  }

  /**
   * Returns the sweep's options and a tuning's, with every algorithm and black box that a
   * configuration names among their values.
   */
  public Map<String, String> everyValue() {
    Map<String, String> all = new LinkedHashMap<>(options);
    byName
        .values()
        .forEach(
            values ->
                values.forEach(
                    (option, value) ->
                        all.merge(option, value, (first, second) -> first + "," + second)));
    return all;
  }

  /**
   * Returns the options of the grid, of which there is none if the sweep sets only what all share.
   */
  public Optional<Map<String, String>> grid(AlgorithmRegistry registry) {
    boolean onlyShared =
        options.keySet().stream()
            .allMatch(option -> SHARED.contains(option) || option.equals("seed"));
    return !byName.isEmpty() && onlyShared && registry.externals().isEmpty()
        ? Optional.empty()
        : Optional.of(options);
  }

  /** Returns the runs' configurations, at each of the sweep's budgets. */
  public List<Configuration> configurations(AlgorithmRegistry registry) {
    return byName.keySet().stream()
        .flatMap(name -> configurations(name, registry).stream())
        .toList();
  }

  public Set<String> names() {
    return byName.keySet();
  }

  /** Returns one of them, at each of the budgets. */
  public List<Configuration> configurations(String name, AlgorithmRegistry registry) {
    Map<String, String> own = byName.getOrDefault(name, Map.of());
    Map<String, String> shared = new LinkedHashMap<>(options);
    shared.keySet().retainAll(SHARED);
    if (BUDGET.stream().anyMatch(own::containsKey)) {
      shared.keySet().removeAll(BUDGET);
    }
    try {
      List<Configuration> all = Axes.ofOne(own, shared, registry);
      // A tuning's file may hold all that was tuned, also what its winner has no use for.
      if (!fromFiles.contains(name)) {
        own.forEach(
            (option, value) ->
                Axes.requireEffect(option, value, all.stream().map(Configuration::parameters)));
      }
      return all;
    } catch (InvalidInputException fault) {
      throw new InvalidInputException("--configuration " + name + ": " + fault.getMessage(), fault);
    }
  }

  /** Returns the manifest's settings, by which a report calls the configurations by their names. */
  public Map<String, String> settings(AlgorithmRegistry registry) {
    Map<String, String> settings = new TreeMap<>();
    byName.forEach(
        (name, own) -> {
          List<Configuration> all = configurations(name, registry);
          Map<String, String> telling = new TreeMap<>(all.get(0).options());
          all.forEach(each -> telling.keySet().retainAll(each.options().keySet()));
          telling.keySet().removeIf(option -> SHARED.contains(option) && !own.containsKey(option));
          settings.put(Manifest.NAMED + name, Naming.describe(telling));
        });
    return settings;
  }
}
