package org.topbench.analysis.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * How the user wants the runs shown. It changes nothing that is stored.
 *
 * @param algorithms the algorithms and named configurations to show, in order; all if empty
 * @param instances likewise
 * @param labels what to call an algorithm or a named configuration
 * @param bestKnown the user's own reference values
 * @param grouping how to split tables and box plots
 */
public record Presentation(
    List<String> algorithms,
    List<Choice> instances,
    Map<String, String> labels,
    Optional<ReferenceValues> bestKnown,
    Optional<Grouping> grouping) {
  public static final Presentation PLAIN =
      new Presentation(List.of(), List.of(), Map.of(), Optional.empty(), Optional.empty());

  /** A name, a glob or a set, as it was written and as a test for names. */
  public record Choice(String text, Predicate<String> accepts) {}

  /** Best-known values by instance name, and the file that they come from. */
  public record ReferenceValues(String source, Function<String, OptionalDouble> of) {}

  public boolean selects() {
    return !algorithms.isEmpty() || !instances.isEmpty();
  }

  /** Returns the file of the user's own reference values. */
  public Optional<String> source() {
    return bestKnown.map(ReferenceValues::source);
  }

  /** Returns an instance's place in the chosen order, or -1 if it is left out. */
  public int placeOfInstance(String name) {
    return place(instances, choice -> choice.accepts.test(name));
  }

  /**
   * Returns the place of the first of these names in the chosen order, or -1 if all are left out.
   */
  public int placeOfAlgorithm(List<String> names) {
    return place(algorithms, chosen -> names.stream().anyMatch(chosen::equalsIgnoreCase));
  }

  private static <T> int place(List<T> choices, Predicate<T> fits) {
    return choices.isEmpty()
        ? 0
        : choices.stream().filter(fits).findFirst().map(choices::indexOf).orElse(-1);
  }

  OptionalDouble bestKnown(String instance, OptionalDouble stored) {
    return bestKnown
        .map(values -> values.of.apply(instance))
        .filter(OptionalDouble::isPresent)
        .orElse(stored);
  }
}
