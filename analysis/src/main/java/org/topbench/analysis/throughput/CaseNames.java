package org.topbench.analysis.throughput;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.topbench.analysis.records.Measurement;

/** Names results by what tells them apart. */
final class CaseNames {
  private final Map<List<String>, Set<String>> variantsByConfiguration = new HashMap<>();
  private final boolean severalSuites;
  private final boolean severalVariants;
  private final boolean severalInstances;
  private final Set<String> varying = new TreeSet<>();

  CaseNames(List<Measurement> measurements) {
    severalSuites = measurements.stream().map(Measurement::suite).distinct().count() > 1;
    severalVariants = measurements.stream().map(Measurement::variant).distinct().count() > 1;
    severalInstances = measurements.stream().map(Measurement::instance).distinct().count() > 1;
    Map<List<String>, Map<String, String>> first = new HashMap<>();
    for (Measurement each : measurements) {
      Map<String, String> settings = each.settings();
      variantsByConfiguration
          .computeIfAbsent(configurationOf(each), unused -> new HashSet<>())
          .add(each.variant());
      Map<String, String> other =
          first.computeIfAbsent(List.of(each.suite(), each.variant()), unused -> settings);
      Stream.concat(settings.keySet().stream(), other.keySet().stream())
          .filter(key -> !Objects.equals(settings.get(key), other.get(key)))
          .forEach(varying::add);
    }
  }

  private static List<String> configurationOf(Measurement measurement) {
    return List.of(
        measurement.suite(), measurement.parameters().getOrDefault(Measurement.CONFIGURATION, ""));
  }

  /** Returns its variant with the settings that vary, or the name of its configuration. */
  String series(Measurement measurement) {
    Map<String, String> settings = measurement.settings();
    String configuration = settings.remove(Measurement.CONFIGURATION);
    StringJoiner words = new StringJoiner(", ");
    if (configuration != null) {
      words.add(configuration);
      settings.keySet().retainAll(Set.of("iterations", "threads", Measurement.SIDE));
    }
    if (configuration == null
        || variantsByConfiguration.getOrDefault(configurationOf(measurement), Set.of()).size()
            > 1) {
      words.add(measurement.variant());
    }
    settings.keySet().retainAll(varying);
    settings.forEach(
        (key, value) -> words.add(key.equals(Measurement.SIDE) ? value : key + " " + value));
    return words.toString();
  }

  /** Returns as much as is needed of its suite, variant, settings and instance. */
  String of(Measurement measurement) {
    boolean named = severalVariants || severalSuites || !varying.isEmpty() || !severalInstances;
    return String.join(
            " ",
            severalSuites ? measurement.suite() : "",
            named ? series(measurement) : "",
            named && !measurement.instance().isEmpty()
                ? "on " + measurement.instance()
                : measurement.instance())
        .strip();
  }

  /** Returns the settings that all of one variant share, as in ", beta 0.3". */
  String shared(Measurement measurement) {
    return measurement.settings().entrySet().stream()
        .filter(
            each ->
                !varying.contains(each.getKey())
                    && !each.getKey().equals(Measurement.CONFIGURATION))
        .map(each -> ", " + each.getKey() + " " + each.getValue())
        .collect(Collectors.joining());
  }
}
