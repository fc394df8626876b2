package org.topbench.analysis.results;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.records.InstanceFacts;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.StoredDataException;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** Applies a {@link Presentation} to stored runs, and notes what it has met. */
public final class RunSelection {
  private final Presentation presentation;
  private final Naming naming;
  private final Map<Configuration, Configuration> labelled = new HashMap<>();
  private final Map<Configuration, Integer> algorithmPlaces = new HashMap<>();
  private final Map<String, Integer> instancePlaces = new HashMap<>();
  private final Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> replaced = new HashSet<>();

  RunSelection(Presentation presentation, Naming naming) {
    this.presentation = presentation;
    this.naming = naming;
  }

  Presentation presentation() {
    return presentation;
  }

  /** Returns what the report calls an algorithm. */
  public String label(String algorithm) {
    return naming.label(algorithm);
  }

  /** Returns what each named configuration stands for. */
  public List<String> definitions() {
    return naming.definitions();
  }

  public synchronized Configuration labelled(Configuration configuration) {
    return labelled.computeIfAbsent(configuration, naming::labelled);
  }

  /** Returns a stored run with its label and the reference value in use. */
  public RunRecord shown(RunRecord run) {
    return run.shownAs(labelled(run.configuration()), bestKnown(run.instance(), run.bks()));
  }

  InstanceFacts shown(InstanceFacts facts) {
    OptionalDouble value = bestKnown(facts.name(), facts.bks());
    return new InstanceFacts(
        facts.name(),
        facts.nodes(),
        facts.vehicles(),
        facts.tmax(),
        facts.hash(),
        value,
        facts.proven() && value.equals(facts.bks()),
        facts.reach());
  }

  Grid shown(Grid grid) {
    return new Grid(
        grid.name(),
        instances(grid.instances()),
        configurations(grid.configurations().stream().map(this::labelled).toList()),
        grid.seeds());
  }

  private OptionalDouble bestKnown(String instance, OptionalDouble stored) {
    OptionalDouble value = presentation.bestKnown(instance, stored);
    if (stored.isPresent() && !value.equals(stored)) {
      replaced.add(instance);
    }
    return value;
  }

  boolean shows(RunRecord run) {
    return Math.min(place(run.configuration()), place(run.instance())) >= 0;
  }

  /** Returns those that are shown, in their order. */
  List<String> instances(Collection<String> all) {
    return all.stream()
        .filter(name -> place(name) >= 0)
        .sorted(Comparator.comparingInt(this::place))
        .toList();
  }

  List<Configuration> configurations(Collection<Configuration> all) {
    return all.stream()
        .filter(each -> place(each) >= 0)
        .sorted(Comparator.comparingInt(this::place))
        .toList();
  }

  private synchronized int place(String instance) {
    return instancePlaces.computeIfAbsent(instance, presentation::placeOfInstance);
  }

  private synchronized int place(Configuration configuration) {
    return algorithmPlaces.computeIfAbsent(
        configuration,
        each -> {
          List<String> own = naming.names(each);
          names.addAll(own);
          return presentation.placeOfAlgorithm(
              Stream.concat(own.stream(), own.stream().map(naming::label)).toList());
        });
  }

  /**
   * Refuses a choice that matches nothing. {@code further} names algorithms that only JMH has run.
   */
  void requireMatches(Collection<String> further) {
    Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    known.addAll(names);
    known.addAll(further);
    String choices = "; there " + (known.size() == 1 ? "is " : "are ") + String.join(", ", known);
    for (String name : presentation.labels().keySet()) {
      require(known.contains(name), "--rename: no algorithm is called '" + name + "'" + choices);
    }
    Set<String> labels = new HashSet<>();
    for (String label : known.stream().map(naming::label).toList()) {
      require(labels.add(label), "--rename: two algorithms would be called '" + label + "'");
    }
    for (String name : presentation.algorithms()) {
      require(
          known.contains(name) || labels.contains(name),
          "--show-algorithms: no algorithm is called '" + name + "'" + choices);
    }
    for (Presentation.Choice choice : presentation.instances()) {
      require(
          instancePlaces.keySet().stream().anyMatch(choice.accepts()),
          "--show-instances: no instance of these runs matches '" + choice.text() + "'");
    }
    if (presentation.source().isPresent()) {
      require(
          supplied() > 0,
          presentation.source().get()
              + " has a value for none of the instances shown, which are "
              + Sentences.list(instances(new TreeSet<>(instancePlaces.keySet()))));
    }
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new StoredDataException(message);
    }
  }

  private long supplied() {
    return instances(instancePlaces.keySet()).stream()
        .filter(name -> presentation.bestKnown(name, OptionalDouble.empty()).isPresent())
        .count();
  }

  /** Returns what a reader must know of how the runs are shown. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    int shown = instances(instancePlaces.keySet()).size();
    if (presentation.source().isPresent()) {
      int others = instances(replaced).size();
      notes.add(
          "The best-known values of %s of %s come from %s, and %s of them replace%s another."
              .formatted(
                  supplied(),
                  Numbers.count(shown, "instance"),
                  presentation.source().get(),
                  others,
                  others == 1 ? "s" : ""));
    }
    List<String> hidden =
        algorithmPlaces.entrySet().stream()
            .filter(each -> each.getValue() < 0)
            .map(each -> each.getKey().label())
            .distinct()
            .sorted()
            .toList();
    List<String> left = new ArrayList<>(hidden);
    if (shown < instancePlaces.size()) {
      left.add(Numbers.count(instancePlaces.size() - (long) shown, "instance"));
    }
    if (!left.isEmpty()) {
      notes.add("Run, but left out here: " + Sentences.list(left) + ".");
    }
    return notes;
  }
}
