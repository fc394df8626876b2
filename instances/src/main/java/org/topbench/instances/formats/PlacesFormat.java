package org.topbench.instances.formats;

import static org.topbench.instances.formats.PlaceColumns.DEPOT;
import static org.topbench.instances.formats.PlaceColumns.LATITUDE;
import static org.topbench.instances.formats.PlaceColumns.LONGITUDE;
import static org.topbench.instances.formats.PlaceColumns.NAME;
import static org.topbench.instances.formats.PlaceColumns.REWARD;
import static org.topbench.instances.formats.PlaceColumns.SERVICE;
import static org.topbench.instances.formats.PlaceColumns.X;
import static org.topbench.instances.formats.PlaceColumns.Y;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.topbench.instances.problem.NodeNames;
import org.topbench.instances.text.Column;
import org.topbench.instances.text.InputTable;
import org.topbench.instances.text.Lookalike;
import org.topbench.instances.text.Row;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;
import org.topbench.instances.units.TimeColumn;
import org.topbench.solver.model.Metric;

/** A spreadsheet's table of places. */
final class PlacesFormat {

  static final Set<String> TOTALS =
      Set.of("total", "totals", "grandtotal", "sum", "summe", "gesamt", "toplam");
  private static final Set<String> YES = Set.of("1", "yes", "true", "x");
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "(customer|place|node|stop|object|f)?(id|no|nr|number)|index|unnamed0|zip(code)?|post(al)?code|(tele)?phone");

  private static final Lookalike STAY =
      new Lookalike(
          "the length of a stay",
          "(?!.*(travel|driv|walk|last|max|open))(.*duration.*|.*(visit|stay|service|dwell|stop|ride|spen[dt]|site|load|handling|job|task|work).*(time|length|min(ute)?s?|h(ou)?rs?|sec(ond)?s?)(in)?(h|hours|m|min|s)?|(time|minutes|hours).*(visit|stay|spen[dt]|stop|site|needed).*|min(ute)?s|hours)",
          "[\\d.,:]+ ?[a-z]*( ?\\d+ ?[a-z]*)?");

  private static final int MAX_NAME_LENGTH = 500;

  private final TextFile file;
  private final InputTable table;
  private final InstanceDraft draft;
  private final List<String> names = new ArrayList<>();
  private final Map<List<String>, Long> rowLines = new HashMap<>();
  private final List<Row> markedDepots = new ArrayList<>();

  private PlacesFormat(InputTable table) {
    this.table = table;
    file = table.file();
    draft = new InstanceDraft(file);
  }

  static boolean recognises(TextFile file) {
    return InputTable.matches(file, PlaceColumns.TELLING) >= 2;
  }

  static InstanceDraft read(InputTable table, ReadOptions options) {
    return new PlacesFormat(table).read(options);
  }

  private InstanceDraft read(ReadOptions options) {
    draft.metric = metric();
    Preamble preamble = new Preamble(table, draft);
    TimeColumn service = new TimeColumn(table, SERVICE, draft.scale(options));
    draft.serviceConverted = true;
    RuleColumns rules =
        new RuleColumns(
            table,
            draft.scale(options),
            options.capacity().isPresent() || draft.fleetHasCapacity(options));
    if (!table.has(REWARD)) {
      countVisits();
    }
    for (Row row : table) {
      if (isTotal(row)) {
        file.warn("left out the totals on line " + row.line());
      } else {
        readPlace(row, service, rules);
      }
    }
    if (draft.nodes.isEmpty()) {
      throw table.fault("there are no places below the header");
    }
    numberNamesakes();
    preamble.placeDepots(names);
    if (table.has(NAME)) {
      draft.names = Optional.of(NodeNames.of(names));
    }
    checkMarkedDepots(options);
    List<Column> used = usedColumns(rules);
    STAY.refuse(table, used, SERVICE);
    rules.refuseLookalikes(used);
    table.tell(used, preamble.unread());
    return draft;
  }

  private List<Column> usedColumns(RuleColumns rules) {
    List<Column> used = new ArrayList<>(List.of(NAME, REWARD, SERVICE));
    used.addAll(draft.isGeographic() ? List.of(LATITUDE, LONGITUDE) : List.of(X, Y));
    used.addAll(rules.used());
    if (!markedDepots.isEmpty()) {
      used.add(DEPOT);
    }
    return used;
  }

  /** A count of visits must never stand in for rewards that the table holds under another name. */
  private void countVisits() {
    if (!table.isChosen(REWARD)) {
      List<String> spare =
          table.spareNumbers().stream().filter(at -> !isIdentifier(at)).map(table::label).toList();
      if (!spare.isEmpty()) {
        throw table.lacks(
            REWARD,
            " if it is "
                + String.join(" or ", spare.subList(0, Math.min(spare.size(), 9)))
                + ", or --column reward=none to count visits");
      }
    }
    draft.countsVisits = true;
    file.warn("there is no reward column, so each place is worth 1");
  }

  /**
   * A data frame's index has no heading, but neither has any column of a table without a header.
   */
  private boolean isIdentifier(int position) {
    String heading = table.header().get(position);
    return heading.isEmpty()
        ? position == 0 && !table.header().get(1).isEmpty()
        : heading.equals("#")
            || (!Words.key(heading).isEmpty() && IDENTIFIER.matcher(Words.key(heading)).matches());
  }

  private Optional<Metric> metric() {
    boolean planar = table.has(X) && table.has(Y);
    boolean preferred = planar && table.isChosen(X) && !table.isChosen(LATITUDE);
    if (table.has(LATITUDE) && table.has(LONGITUDE) && !preferred) {

      return Optional.of(Metric.GREAT_CIRCLE);
    }
    if (planar) {
      draft.lengthUnit =
          Stream.of(X, Y)
              .flatMap(axis -> TimeColumn.unitOf(table, axis).stream())
              .filter(unit -> !unit.isTime())
              .findFirst();
      return Optional.of(Metric.EUCLIDEAN);
    }
    Optional<Column> lone = Stream.of(LATITUDE, LONGITUDE, X, Y).filter(table::has).findFirst();
    if (lone.isPresent()) {
      Column other = Map.of(X, Y, Y, X, LATITUDE, LONGITUDE).getOrDefault(lone.get(), LATITUDE);
      throw table.fault("the header has " + lone.get().name() + " alone; " + other.advice());
    }
    return Optional.empty();
  }

  /** A place may be called "Total" too, so the numbers have to agree with the label. */
  private boolean isTotal(Row row) {
    if (!TOTALS.contains(Words.key(row.cell(NAME)))) {
      return false;
    }
    if (row.isUncalculated(REWARD) || row.isBlank(REWARD)) {
      return row.isUncalculated(REWARD);
    }
    double sum =
        draft.nodes.stream().mapToDouble(InstanceDraft.Node::reward).filter(Double::isFinite).sum();
    return draft.nodes.size() > 1 && Math.abs(row.amount(REWARD) - sum) <= 1e-6 * sum;
  }

  private void readPlace(Row row, TimeColumn serviceTimes, RuleColumns rules) {
    if (table.has(NAME)) {
      readName(row);
    }
    double x = 0;
    double y = 0;
    if (draft.isGeographic()) {
      y = row.degrees(LATITUDE);
      x = row.degrees(LONGITUDE);
    } else if (draft.metric.isPresent()) {
      x = row.number(X);
      y = row.number(Y);
    }
    double reward = draft.countsVisits ? 1 : row.isBlank(REWARD) ? Double.NaN : row.amount(REWARD);
    double service = row.isBlank(SERVICE) ? 0 : serviceTimes.read(row);
    if (isMarkedDepot(row)) {
      markedDepots.add(row);
    }
    StopRules asked = rules.read(row);
    if (asked.equals(StopRules.CLOSED)) {
      file.note(
          (table.has(NAME) ? Words.quote(row.cell(NAME)) : "the place on line " + row.line())
              + " is closed, and cannot be visited");
      reward = 0;
    }
    draft.add(new InstanceDraft.Node(row.line(), x, y, reward, service, asked));
  }

  private void readName(Row row) {
    String name = row.text(NAME);
    if (name.length() > MAX_NAME_LENGTH) {
      throw row.fault("the name is past the limit of " + MAX_NAME_LENGTH + " characters");
    }
    Long earlier =
        rowLines.putIfAbsent(row.values().stream().map(Words::caseless).toList(), row.line());
    if (earlier != null) {
      throw row.fault("the row of " + Words.quote(name) + " is a duplicate of line " + earlier);
    }
    names.add(name);
  }

  /** Plans, logs and matrices refer to a place by its name, so each needs its own. */
  private void numberNamesakes() {
    Map<String, Long> uses =
        names.stream().collect(Collectors.groupingBy(Words::caseless, Collectors.counting()));
    Map<String, Integer> numbers = new HashMap<>();
    List<String> renamed = new ArrayList<>();
    for (int node = 0; node < names.size(); node++) {
      String name = names.get(node);
      if (uses.getOrDefault(Words.caseless(name), 1L) > 1) {
        do {
          names.set(node, name + " (" + numbers.merge(Words.caseless(name), 1, Integer::sum) + ")");
        } while (uses.containsKey(Words.caseless(names.get(node))));
        renamed.add(Words.quote(names.get(node)) + " on line " + draft.nodes.get(node).line());
      }
    }
    if (!renamed.isEmpty()) {
      file.warn("numbered the places that share a name: " + Words.list(renamed));
    }
  }

  private boolean isMarkedDepot(Row row) {
    String heading = Words.key(table.header().get(table.position(DEPOT)));
    String mark = Words.key(row.cell(DEPOT));
    boolean yesOrNo =
        heading.endsWith("depot") || heading.endsWith("source") || table.isChosen(DEPOT);
    return (yesOrNo && YES.contains(mark)) || mark.equals("depot") || mark.equals("source");
  }

  /** A column of roles sets nothing, but must not be contradicted in silence. */
  private void checkMarkedDepots(ReadOptions options) {
    if (options.fleet().isPresent()) {
      markedDepots.forEach(row -> draft.markedDepotLines.add(row.line()));
      return;
    }
    int usable = options.end().isPresent() ? 2 : 1;
    if (markedDepots.size() > usable) {
      throw markedDepots
          .get(usable)
          .fault(
              InstanceFiles.SEVERAL_DEPOTS
                  + ", name a separate end with --end, or give --column depot=none");
    }
    if (!markedDepots.isEmpty()
        && options.start().isEmpty()
        && options.end().isEmpty()
        && markedDepots.get(0).line() != draft.nodes.get(draft.start).line()) {
      throw markedDepots
          .get(0)
          .fault(
              "this place is marked as the depot; move it to the first row, or give --start or --column depot=none");
    }
  }
}
