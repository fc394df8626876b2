package org.topbench.instances.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.topbench.solver.model.InvalidInputException;

/**
 * The columns that a user names with {@code --column ROLE=HEADING}.
 *
 * @param headings for each role's key, a heading, a number from 1, or "none"
 */
public record ColumnChoices(Map<String, String> headings) {
  public static final ColumnChoices NONE = new ColumnChoices(Map.of());

  /**
   * Reads the options' values.
   *
   * @param known the columns of all the tables that the command reads
   */
  public static ColumnChoices parse(List<String> choices, List<Column> known) {
    Map<String, String> headings = new HashMap<>();
    for (String choice : choices) {
      String[] parts = choice.split("=", 2);
      if (parts.length < 2 || parts[1].isBlank()) {
        throw new InvalidInputException(
            "--column takes ROLE=HEADING, such as reward=Rating, not " + Words.quote(choice));
      }
      String role = role(parts[0], known).name();
      if (headings.put(role, Words.clean(parts[1])) != null) {
        throw new InvalidInputException("--column names the " + role + " twice");
      }
    }
    return new ColumnChoices(Map.copyOf(headings));
  }

  private static Column role(String written, List<Column> known) {
    String key = Words.key(written);
    return known.stream()
        .filter(column -> column.keys().get(0).equals(key))
        .findFirst()
        .or(() -> known.stream().filter(column -> column.keys().contains(key)).findFirst())
        .orElseThrow(
            () ->
                new InvalidInputException(
                    ("--column has no role " + Words.quote(written) + " here; the roles are ")
                        + known.stream().map(Column::name).collect(Collectors.joining(", "))));
  }

  Optional<String> of(Column column) {
    return Optional.ofNullable(headings.get(column.name()));
  }

  /** Returns whether any of these columns is chosen. */
  public boolean concern(List<Column> columns) {
    return columns.stream().anyMatch(column -> of(column).isPresent());
  }
}
