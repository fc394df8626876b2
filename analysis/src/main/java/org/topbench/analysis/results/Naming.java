package org.topbench.analysis.results;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.JsonFields;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.StoredDataException;

/**
 * What a report calls each configuration: its algorithm, a sweep's name for it, or the user's
 * label.
 */
public final class Naming {
  private static final String ALIAS = " = ";

  private final Map<String, Map<String, String>> named = new TreeMap<>();
  private final Map<String, String> labels = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  Naming(Collection<Manifest> manifests, Map<String, String> renamed) {
    labels.putAll(renamed);
    for (Manifest manifest : manifests) {
      for (Map.Entry<String, String> setting : manifest.settings().entrySet()) {
        if (setting.getKey().startsWith(Manifest.NAMED)) {
          named.put(setting.getKey().substring(Manifest.NAMED.length()), parse(setting.getValue()));
        }
      }
    }
  }

  /** Returns the setting's value that stands for every configuration with these options. */
  public static String describe(Map<String, String> options) {
    return new GsonBuilder().disableHtmlEscaping().create().toJson(options);
  }

  private static Map<String, String> parse(String description) {
    try {
      return JsonFields.texts(JsonParser.parseString(description));
    } catch (JsonParseException | IllegalStateException | UnsupportedOperationException damaged) {
      throw new StoredDataException(
          Manifest.FILE + " has a damaged configuration: " + description, damaged);
    }
  }

  /**
   * Returns the names by which options may choose a configuration. Of a sweep's, the closest fit.
   */
  List<String> names(Configuration configuration) {
    Set<Map.Entry<String, String>> options = configuration.options().entrySet();
    List<Map.Entry<String, Map<String, String>>> fitting =
        named.entrySet().stream()
            .filter(each -> options.containsAll(each.getValue().entrySet()))
            .toList();
    int most = fitting.stream().mapToInt(each -> each.getValue().size()).max().orElse(0);
    return fitting.isEmpty()
        ? List.of(configuration.algorithm())
        : fitting.stream()
            .filter(each -> each.getValue().size() == most)
            .map(Map.Entry::getKey)
            .toList();
  }

  String label(String name) {
    return labels.getOrDefault(name, name);
  }

  Configuration labelled(Configuration configuration) {
    return configuration.labelled(
        names(configuration).stream().map(this::label).collect(Collectors.joining(ALIAS)));
  }

  /** Returns a sentence for each name of a sweep, which says what it stands for. */
  List<String> definitions() {
    List<String> sentences = new ArrayList<>();
    named.forEach(
        (name, options) -> {
          Stream<String> rest =
              options.entrySet().stream()
                  .filter(option -> !option.getKey().equals("algorithm"))
                  .map(option -> " " + option);
          sentences.add(
              label(name)
                  + " is "
                  + options.get("algorithm")
                  + rest.collect(Collectors.joining())
                  + ".");
        });
    return sentences;
  }
}
