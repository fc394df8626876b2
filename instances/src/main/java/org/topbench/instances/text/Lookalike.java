package org.topbench.instances.text;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The signs of a column that would change the result, under a heading that is not understood. To
 * pass it over would be a misread and to use it a guess, so the table is refused until the user
 * says which.
 *
 * @param what what it seems to hold
 * @param heading a pattern for the {@linkplain Words#key key} of its heading
 * @param cell a pattern for most of its cells, in lower case
 */
public record Lookalike(String what, String heading, String cell) {

  /** Refuses a column that is not {@code read} and looks like a role, unless that is chosen. */
  public void refuse(InputTable table, List<Column> read, Column role) {
    if (!table.isChosen(role) && !(table.has(role) && read.contains(role))) {
      String option = "--column " + role.name() + "=";
      refuse(
          table,
          read,
          position ->
              "give "
                  + option
                  + (position + 1)
                  + " to use it, or "
                  + option
                  + "none to leave it out");
    }
  }

  /** The same, with another remedy for the column at a position. */
  public void refuse(InputTable table, List<Column> read, IntFunction<String> remedy) {
    Set<Integer> understood = read.stream().map(table::position).collect(Collectors.toSet());
    for (int position = 0; position < table.header().size(); position++) {
      if (!understood.contains(position)
          && Words.key(table.header().get(position)).matches(heading)
          && fills(table, position)) {
        throw table.fault(
            table.label(position) + " looks like " + what + "; " + remedy.apply(position));
      }
    }
  }

  private boolean fills(InputTable table, int position) {
    Pattern pattern = Pattern.compile(cell);
    int lead = 0;
    for (Row row : table) {
      String text = Words.caseless(row.cells().get(position));
      lead += text.isEmpty() ? 0 : pattern.matcher(text).matches() ? 2 : -1;
    }
    return lead > 0;
  }
}
