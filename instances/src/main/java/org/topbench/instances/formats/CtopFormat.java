package org.topbench.instances.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.topbench.instances.text.Cells;
import org.topbench.instances.text.Line;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;
import org.topbench.instances.units.TimeSpan;

/**
 * The capacitated instances of Archetti et al. and Tarantilis et al.: keywords, and after {@code
 * CUSTOMERDATA} rows of {@code x y demand service profit}.
 */
final class CtopFormat {
  private static final Pattern SEPARATOR = Pattern.compile("[ ;:]+|,(?= )|,+$|(?<=[A-Za-z]),");
  private static final String DATA = "CUSTOMERDATA";
  private static final int FIELDS = 5;

  private final TextFile file;
  private final NumberReader numbers;
  private final InstanceDraft draft;
  private final Map<String, Cells> keywords = new HashMap<>();

  private CtopFormat(TextFile file) {
    this.file = file;
    numbers = NumberReader.ofWords(file, CtopFormat::split);
    draft = new InstanceDraft(file);
  }

  static boolean recognises(List<Line> opening) {
    return opening.stream().anyMatch(line -> split(line).get(0).matches("(?i)MAXVEHICLES|" + DATA));
  }

  private static Cells split(Line line) {
    return new Cells(
        line.number(),
        SEPARATOR.splitAsStream(line.text()).filter(word -> !word.isEmpty()).toList());
  }

  static InstanceDraft read(TextFile file) {
    return new CtopFormat(file).read();
  }

  private InstanceDraft read() {
    for (Line line : file.lines()) {
      Cells row = split(line);
      String keyword = row.get(0).toUpperCase(Locale.ROOT);
      if (keywords.containsKey(DATA)) {
        readCustomer(row);
      } else if (!keyword.matches("NAME|MAX(VEHICLES|CAPACITY|DURATION)|DEPOT|CUSTOMERS|" + DATA)) {
        file.warn("ignored line " + row.line() + ": " + Words.quote(line.text()));
      } else if (keywords.put(keyword, row) != null) {
        throw file.fault(row.line(), keyword + " appears twice");
      } else if (keyword.equals(DATA)) {
        Cells depot = require("DEPOT", 2);
        draft.add(
            new InstanceDraft.Node(depot.line(), coordinate(depot, 1), coordinate(depot, 2), 0, 0));
      }
    }
    require(DATA, 0);
    draft.vehicles = Optional.of(count("MAXVEHICLES"));
    draft.capacity = Optional.of(amount(require("MAXCAPACITY", 1), 1, "the capacity"));
    draft.tmax = Optional.of(TimeSpan.bare(amount(require("MAXDURATION", 1), 1, "the duration")));
    if (count("CUSTOMERS") != draft.nodes.size() - 1) {
      throw file.fault(
          require("CUSTOMERS", 1).line(),
          "CUSTOMERS states "
              + count("CUSTOMERS")
              + ", but "
              + (draft.nodes.size() - 1)
              + " follow");
    }
    return draft;
  }

  private void readCustomer(Cells row) {
    if (row.size() != FIELDS) {
      throw file.fault(
          row.line(),
          "expected x, y, demand, service and profit, but found "
              + Words.quote(String.join(" ", row.values())));
    }
    StopRules rules =
        new StopRules(0, Double.POSITIVE_INFINITY, amount(row, 2, "the demand"), false);
    draft.add(
        new InstanceDraft.Node(
            row.line(),
            coordinate(row, 0),
            coordinate(row, 1),
            amount(row, 4, "the profit"),
            amount(row, 3, "the service time"),
            rules));
  }

  private Cells require(String keyword, int values) {
    Cells row =
        Optional.ofNullable(keywords.get(keyword))
            .orElseThrow(() -> file.fault(keyword + " is missing"));
    if (row.size() != values + 1) {
      throw file.fault(row.line(), keyword + " has " + (row.size() - 1) + " values, not " + values);
    }
    return row;
  }

  private int count(String keyword) {
    Cells row = require(keyword, 1);
    return numbers.count(row.get(1), 0, row.line(), keyword);
  }

  private double amount(Cells row, int at, String what) {
    return numbers.amount(row.get(at), 0, row.line(), what);
  }

  private double coordinate(Cells row, int at) {
    return numbers.number(row.get(at), 0, row.line(), "a coordinate");
  }
}
