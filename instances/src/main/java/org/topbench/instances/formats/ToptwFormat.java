package org.topbench.instances.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.topbench.instances.text.Cells;
import org.topbench.instances.text.Line;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;
import org.topbench.instances.units.TimeSpan;
import org.topbench.solver.model.Metric;

/**
 * The files with time windows that the literature made from Solomon's and Cordeau's: {@code k v N
 * t} and {@code D Q}, then rows of {@code i x y service profit f a LIST open close}. Row 0 is the
 * depot.
 */
final class ToptwFormat {
  private static final Pattern SEPARATOR = Pattern.compile("[ ;]+");
  private static final int FIRST_FIELDS = 4;
  private static final int LEAST_FIELDS = 9;
  private static final int LIST_LENGTH = 6;

  private final TextFile file;
  private final NumberReader numbers;
  private final InstanceDraft draft;

  private ToptwFormat(TextFile file) {
    this.file = file;
    numbers = NumberReader.ofWords(file, ToptwFormat::split);
    draft = new InstanceDraft(file);
  }

  static boolean recognises(List<Line> opening) {
    List<Cells> rows =
        opening.stream().map(ToptwFormat::split).dropWhile(row -> !isNumeric(row)).toList();
    return rows.size() > 2
        && rows.get(0).size() == FIRST_FIELDS
        && rows.get(1).size() == 2
        && rows.get(2).size() > FIRST_FIELDS;
  }

  private static boolean isNumeric(Cells row) {
    return row.values().stream().allMatch(NumberReader::isNumber);
  }

  private static Cells split(Line line) {
    return new Cells(line.number(), SEPARATOR.splitAsStream(line.text()).toList());
  }

  static InstanceDraft read(TextFile file) {
    return new ToptwFormat(file).read();
  }

  private InstanceDraft read() {
    List<Cells> header = new ArrayList<>();
    for (Line line : file.lines()) {
      Cells row = split(line);
      if (header.isEmpty() && !isNumeric(row)) {
        file.warn("ignored line " + row.line() + ", above the header: " + Words.quote(line.text()));
      } else if (header.size() < 2) {
        header.add(row);
      } else if (!line.text().equals("EOF")) {
        readNode(row);
      }
    }
    Cells top = header.get(0);
    int customers = numbers.count(top.get(2), 0, top.line(), "the number of customers");
    if (customers != draft.nodes.size() - 1) {
      throw file.fault(
          top.line(),
          "the header states "
              + customers
              + " customers, but "
              + (draft.nodes.size() - 1)
              + " follow the depot");
    }
    // Only Cordeau's files limit a route's duration, which the orienteering problem ignores.
    boolean cordeau = numbers.amount(header.get(1).get(0), 0, header.get(1).line(), "D") > 0;
    draft.metric = Optional.of(cordeau ? Metric.EUCLIDEAN_HUNDREDTHS : Metric.EUCLIDEAN_TENTHS);
    StopRules depot = draft.nodes.get(0).rules();
    draft.tmax = Optional.of(TimeSpan.bare(depot.close() - depot.open()));
    return draft;
  }

  private void readNode(Cells row) {
    long line = row.line();
    if (row.size() < LEAST_FIELDS
        || row.size()
            != LEAST_FIELDS
                + numbers.count(row.get(LIST_LENGTH), 0, line, "the length of the list")) {
      throw file.fault(
          line,
          "expected i, x, y, service, profit, f, a, a list of a numbers, open and close, but found "
              + Words.quote(String.join(" ", row.values())));
    }
    if (numbers.count(row.get(0), 0, line, "the node") != draft.nodes.size()) {
      throw file.fault(line, "expected node " + draft.nodes.size() + ", but found " + row.get(0));
    }
    StopRules rules =
        new StopRules(
            numbers.amount(row.get(row.size() - 2), 0, line, "the opening time"),
            numbers.amount(row.get(row.size() - 1), 0, line, "the closing time"),
            0,
            false);
    draft.add(
        new InstanceDraft.Node(
            line,
            numbers.number(row.get(1), 0, line, "x"),
            numbers.number(row.get(2), 0, line, "y"),
            numbers.amount(row.get(4), 0, line, "the profit"),
            numbers.amount(row.get(3), 0, line, "the service time"),
            rules.checked(file, line)));
  }
}
