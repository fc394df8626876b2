package org.topbench.instances.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.topbench.solver.model.InvalidInputException;

/** Decides which column of a table has which role: first the user's choices, then the headings. */
final class ColumnPositions {
  private static final int SYNONYMS_SHOWN = 4;

  private final TextFile file;
  private final TableHead head;
  private final Map<Column, Integer> positions = new HashMap<>();
  private final Set<Integer> chosen = new HashSet<>();

  private ColumnPositions(TextFile file, TableHead head) {
    this.file = file;
    this.head = head;
  }

  /** Returns the position of each column that the table has. */
  static Map<Column, Integer> of(TextFile file, TableHead head, List<Column> columns) {
    ColumnPositions finder = new ColumnPositions(file, head);
    for (Column column : columns) {
      file.choices().of(column).ifPresent(heading -> finder.choose(column, heading));
    }
    for (Column column : columns) {
      if (file.choices().of(column).isEmpty()) {
        finder.recognise(column);
      }
    }
    return finder.positions;
  }

  private void choose(Column column, String heading) {
    List<Integer> found = where(cell -> Words.caseless(cell).equals(Words.caseless(heading)));
    int number = TableHead.numbered(heading);
    if (found.isEmpty() && number == TableHead.NOWHERE && !Words.key(heading).isEmpty()) {
      found = where(cell -> Words.key(cell).equals(Words.key(heading)));
    }
    if (found.isEmpty() && number >= 0 && number < head.header().size()) {
      found = List.of(number);
    }
    if (!found.isEmpty()) {
      place(column, found);
      chosen.add(found.get(0));
    } else if (column.isRequired() || !heading.equalsIgnoreCase("none")) {
      throw fault(
          ("--column " + column.name() + "=" + Words.quote(heading) + " matches no column; ")
              + (head.hasHeadings()
                  ? "there are " + Words.list(where(any -> true).stream().map(head::label).toList())
                  : "without a header, give a number from 1 to " + head.header().size()));
    }
  }

  private void recognise(Column column) {
    List<UnaryOperator<String>> spellings =
        column.isMeasured() ? List.of(Words::key, Unit::keyWithout) : List.of(Words::key);
    for (UnaryOperator<String> spelling : spellings) {
      List<String> keys = head.header().values().stream().map(spelling).toList();
      for (String key : column.keys()) {
        List<Integer> found =
            IntStream.range(0, keys.size())
                .filter(at -> keys.get(at).equals(key) && !chosen.contains(at))
                .boxed()
                .toList();
        if (!found.isEmpty()) {
          place(column, found);
          return;
        }
      }
    }
    if (column.isRequired()) {
      throw fault(lacks(column) + "; " + column.advice());
    }
  }

  static String lacks(Column column) {
    String others =
        column.synonyms().stream().limit(SYNONYMS_SHOWN).collect(Collectors.joining(", "));
    return "the header has no column '"
        + column.name()
        + (others.isEmpty() ? "'" : "' (or " + others + ")");
  }

  private List<Integer> where(Predicate<String> heading) {
    return IntStream.range(0, head.header().size())
        .filter(at -> heading.test(head.header().get(at)))
        .boxed()
        .toList();
  }

  private void place(Column column, List<Integer> found) {
    if (found.size() > 1) {
      throw fault(
          ("two columns are called " + head.label(found.get(0)))
              + ("; choose one by its number, as in --column " + column.name() + "=")
              + (found.get(0) + 1));
    }
    positions.put(column, found.get(0));
  }

  private InvalidInputException fault(String cause) {
    return file.fault(head.header().line(), cause);
  }
}
