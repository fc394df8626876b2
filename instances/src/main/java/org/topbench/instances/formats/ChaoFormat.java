package org.topbench.instances.formats;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import org.topbench.instances.problem.Geometry;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.Cells;
import org.topbench.instances.text.Line;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;
import org.topbench.instances.units.TimeSpan;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;

/**
 * The literature's rows of {@code x y reward}, under one of three headers: Chao's {@code n, m,
 * tmax}; the same without labels; or {@code tmax routes}, whose end depot is the second row.
 */
public final class ChaoFormat {
  private static final Pattern SPACED = Pattern.compile("[ ;:=\"]+|,(?= |$)");
  private static final Pattern COMMAS = Pattern.compile("[ ;:=\",]+");
  // A comma after a label, or two in one word, cannot be a decimal comma.
  private static final Pattern SEPARATING_COMMA =
      Pattern.compile("^\"?(?:[nNmM]|(?i:tmax))\"?,|^[^ ;,]+,[^ ;,]*,[^ ;]*$");
  private static final List<String> LABELS = List.of("n", "m", "tmax");
  private static final List<String> MEANINGS =
      List.of("the number of nodes", "the number of vehicles", "tmax");
  private static final int NODE_FIELDS = 3;
  private static final int MULTI_SOURCE_FIELDS = 5;

  private final TextFile file;
  private final Pattern separator;
  private final NumberReader numbers;
  private final InstanceDraft draft;

  private ChaoFormat(TextFile file, List<Line> opening) {
    this.file = file;
    boolean commas = opening.stream().anyMatch(l -> SEPARATING_COMMA.matcher(l.text()).find());
    separator = commas && recognises(opening, COMMAS) && !recognisesRow(opening) ? COMMAS : SPACED;
    numbers = new NumberReader(file, true, this::survey);
    draft = new InstanceDraft(file);
  }

  private static boolean recognisesRow(List<Line> opening) {
    return opening.stream().map(line -> split(line, SPACED)).anyMatch(ChaoFormat::isNodeRow);
  }

  static boolean recognises(List<Line> opening) {
    return recognises(opening, SPACED) || recognises(opening, COMMAS);
  }

  private static boolean recognises(List<Line> opening, Pattern separator) {
    return opening.stream().map(line -> split(line, separator)).anyMatch(ChaoFormat::beginsHeader);
  }

  /** Returns whether the opening has Chao's labels, which no other format has. */
  static boolean isLabelled(List<Line> opening) {
    return opening.stream()
        .map(line -> split(line, COMMAS))
        .anyMatch(row -> label(row) == 0 && row.size() == 2 && NumberReader.isNumber(row.get(1)));
  }

  private static boolean beginsHeader(Cells row) {
    return (row.size() == 2 && label(row) >= 0) || isNumeric(row);
  }

  private static boolean isNumeric(Cells row) {
    return row.size() > 0 && row.values().stream().allMatch(NumberReader::isNumber);
  }

  private static boolean isNodeRow(Cells row) {
    return row.size() >= NODE_FIELDS && isNumeric(row);
  }

  private static int label(Cells row) {
    return LABELS.indexOf(Words.key(row.get(0)));
  }

  private static Cells split(Line line, Pattern separator) {
    return new Cells(
        line.number(), separator.splitAsStream(line.text()).filter(w -> !w.isEmpty()).toList());
  }

  static InstanceDraft read(TextFile file, List<Line> opening) {
    return new ChaoFormat(file, opening).read();
  }

  private InstanceDraft read() {
    Iterator<Line> lines = file.lines().iterator();
    List<Cells> header = new ArrayList<>();
    Optional<Cells> row = next(lines);
    while (row.isPresent() && !beginsHeader(row.get())) {
      file.warn(
          "ignored line "
              + row.get().line()
              + ", above the header: "
              + Words.quote(String.join(" ", row.get().values())));
      row = next(lines);
    }
    while (row.isPresent() && header.size() < LABELS.size() && row.get().size() < NODE_FIELDS) {
      header.add(row.get());
      row = next(lines);
    }
    if (header.isEmpty()) {
      throw file.fault(
          row.map(Cells::line).orElse(1L),
          "the rows have no header: Chao's format begins with n, m and tmax, and a table of places"
              + " with name, x, y and reward; "
              + InstanceFiles.NAME_COLUMNS);
    }
    OptionalInt declared = readHeader(header);
    if (row.isPresent() && Words.key(row.get().get(0)).equals("x")) {
      row = next(lines);
    }
    for (; row.isPresent(); row = next(lines)) {
      readNode(row.get());
    }
    return finish(declared, header.get(0));
  }

  private Optional<Cells> next(Iterator<Line> lines) {
    while (lines.hasNext()) {
      Line line = lines.next();
      Cells row = split(line, separator);
      if (row.size() > 0 && !line.text().equals("EOF")) {
        return Optional.of(row);
      }
    }
    return Optional.empty();
  }

  /** Returns the number of nodes, where the header states it. */
  private OptionalInt readHeader(List<Cells> header) {
    Cells first = header.get(0);
    if (first.size() == 2 && isNumeric(first)) {
      if (header.size() > 1) {
        throw wrongWidth(header.get(1));
      }
      draft.tmax =
          Optional.of(TimeSpan.bare(numbers.amount(first.get(0), 0, first.line(), "tmax")));
      draft.vehicles = Optional.of(vehicles(first));
      return OptionalInt.empty();
    }
    Cells size = entry(header, 0);
    int declared = numbers.count(last(size), 0, size.line(), MEANINGS.get(0));
    draft.requireWithinLimit(declared, size.line());
    draft.vehicles = Optional.of(vehicles(entry(header, 1)));
    Cells tmax = entry(header, 2);
    draft.tmax = Optional.of(TimeSpan.bare(numbers.amount(last(tmax), 0, tmax.line(), "tmax")));
    return OptionalInt.of(declared);
  }

  private Cells entry(List<Cells> header, int index) {
    for (Cells row : header) {
      if (label(row) == index && row.size() == 2) {
        return row;
      }
    }
    if (index < header.size() && header.get(index).size() == 1 && label(header.get(index)) < 0) {
      return header.get(index);
    }
    throw file.fault(
        header.get(Math.min(index, header.size() - 1)).line(),
        "the header lacks " + MEANINGS.get(index) + ", as in '" + LABELS.get(index) + " 20'");
  }

  private static String last(Cells row) {
    return row.get(row.size() - 1);
  }

  private int vehicles(Cells row) {
    int vehicles = numbers.count(last(row), 0, row.line(), MEANINGS.get(1));
    if (vehicles < 1) {
      throw file.fault(row.line(), "there must be at least 1 vehicle");
    }
    return vehicles;
  }

  private void readNode(Cells row) {
    if (row.size() != NODE_FIELDS) {
      throw wrongWidth(row);
    }
    draft.add(
        new InstanceDraft.Node(
            row.line(),
            numbers.number(row.get(0), 0, row.line(), "x"),
            numbers.number(row.get(1), 0, row.line(), "y"),
            numbers.amount(row.get(2), 0, row.line(), "the reward"),
            0));
  }

  private InvalidInputException wrongWidth(Cells row) {
    if (draft.nodes.isEmpty() && row.size() == MULTI_SOURCE_FIELDS && isNumeric(row)) {
      boolean marksSources = row.get(NODE_FIELDS).matches("[01]");
      return file.fault(
          row.line(),
          "this format, with "
              + (marksSources ? "several sources (start depots)" : "time windows")
              + ", is not read; write a table of places with a header"
              + (marksSources ? ", and give --fleet" : " such as x,y,reward,open,close"));
    }
    return file.fault(
        row.line(),
        "expected x, y and reward, but found "
            + Words.quote(String.join(" ", row.values()))
            + (draft.nodes.isEmpty() ? "; " + InstanceFiles.NAME_COLUMNS : ""));
  }

  private InstanceDraft finish(OptionalInt declared, Cells top) {
    long headerLine = top.line();
    int found = draft.nodes.size();
    // Some unlabelled headers count the customers alone, without the two depots.
    boolean countsCustomers = top.size() == 1 && declared.orElse(0) == found - 2;
    if (declared.orElse(found) != found && !countsCustomers) {
      throw file.fault(
          headerLine,
          "the header states " + declared.getAsInt() + " nodes, but " + found + " rows follow");
    }
    if (found < 2) {
      throw file.fault(headerLine, "an instance needs a row for the start and one for the end");
    }
    draft.end = OptionalInt.of(declared.isPresent() ? found - 1 : 1);
    return draft;
  }

  private void survey(ObjIntConsumer<String> note) {
    for (Line line : file.lines()) {
      Cells row = split(line, separator);
      if (beginsHeader(row)) {
        row.values().forEach(word -> note.accept(word, 0));
      }
    }
  }

  /** Returns whether the format can express the problem with its nodes in their order. */
  public static boolean canHold(Problem problem) {
    Instance instance = problem.instance();
    boolean serviceTimes = false;
    for (int node = 0; node < instance.size(); node++) {
      serviceTimes |= instance.serviceTime(node) > 0;
    }
    return problem.geometry().filter(Geometry::plainEuclidean).isPresent()
        && !problem.hasMatrix()
        && !serviceTimes
        && instance.rules().isEmpty()
        && instance.depotReward() == 0
        && instance.size() > 1
        && instance.start() == 0
        && instance.end().equals(OptionalInt.of(instance.size() - 1));
  }

  /** Returns the text of a file that reads back as the same content. */
  public static String write(Problem problem) {
    if (!canHold(problem)) {
      throw new InvalidInputException(problem.name() + " cannot be written in Chao's format");
    }
    Instance instance = problem.instance();
    double[] x = problem.geometry().orElseThrow().x();
    double[] y = problem.geometry().orElseThrow().y();
    StringBuilder text = new StringBuilder();
    text.append("n ").append(instance.size()).append("\nm ").append(instance.vehicles());
    text.append("\ntmax ").append(NumberReader.exact(instance.tmax())).append('\n');
    for (int node = 0; node < instance.size(); node++) {
      text.append(NumberReader.exact(x[node]))
          .append('\t')
          .append(NumberReader.exact(y[node]))
          .append('\t');
      text.append(NumberReader.exact(instance.reward(node))).append('\n');
    }
    return text.toString();
  }
}
