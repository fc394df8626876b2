package org.topbench.instances.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.topbench.instances.problem.NodeNames;
import org.topbench.instances.text.Column;
import org.topbench.instances.text.InputTable;
import org.topbench.instances.text.Row;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.TextOptions;
import org.topbench.instances.text.Unit;
import org.topbench.instances.text.Words;
import org.topbench.instances.units.TimeColumn;
import org.topbench.instances.units.TimeScale;
import org.topbench.instances.units.TimeSpan;

/** The table of {@code --fleet}, with a row for each vehicle. */
final class FleetTable {
  private static final Column NAME =
      Column.required(
          "vehicle", "name", "vehicle_name", "driver", "team", "truck", "van", "id", "vehicle_id");
  private static final Column START =
      Column.optional("start_depot", "start", "depot", "start_location", "origin", "from", "home");
  private static final Column END =
      Column.optional("end_depot", "end", "end_location", "destination", "finish", "to");
  private static final Column LIMIT =
      Column.optional(
              "tmax",
              "max_duration",
              "time_limit",
              "shift_duration",
              "shift_length",
              "max_time",
              "max_travel_time",
              "shift",
              "limit")
          .measured();
  private static final Column CAPACITY =
      Column.optional("capacity", "max_load", "cap", "payload", "vehicle_capacity").measured();
  static final List<Column> COLUMNS = List.of(NAME, START, END, LIMIT, CAPACITY);

  private static final Set<String> NO_END = Set.of("open", "none", "anywhere");

  private final InputTable table;

  FleetTable(Path path, TextOptions options) {
    table = InputTable.read(TextFile.read(path, options), COLUMNS);
    if (!table.iterator().hasNext()) {
      throw table.fault("there are no vehicles below the header");
    }
  }

  /**
   * Returns the first limit as it is written, which sets the unit of time where --tmax does not.
   */
  Optional<TimeSpan> firstLimit() {
    Optional<Unit> unit = TimeColumn.timeUnitOf(table, LIMIT);
    for (Row row : table) {
      if (!row.isBlank(LIMIT)) {
        return TimeSpan.withUnit(row.cell(LIMIT))
            .or(
                () ->
                    Optional.of(
                        unit.isPresent()
                            ? TimeSpan.of(row.amount(LIMIT), unit.get())
                            : TimeSpan.bare(row.amount(LIMIT))));
      }
    }
    return Optional.empty();
  }

  boolean hasCapacity() {
    return table.has(CAPACITY);
  }

  /** Reads the vehicles. Unless {@code limited} from elsewhere, each needs its own tmax. */
  FleetDraft read(NodeNames places, TimeScale scale, boolean limited) {
    FleetDraft fleet = new FleetDraft();
    TimeColumn limits = new TimeColumn(table, LIMIT, scale);
    for (Row row : table) {
      if (!fleet.entries.isEmpty() && PlacesFormat.TOTALS.contains(Words.key(row.cell(NAME)))) {
        throw row.fault(
            "this looks like a row of totals; remove it, or give the vehicle another name");
      }
      if (!limited && row.isBlank(LIMIT)) {
        throw row.fault("this vehicle has no tmax; fill it in, or give --tmax");
      }
      boolean open =
          NO_END.contains(Words.caseless(row.cell(END))) && places.find(row.cell(END)).isEmpty();
      fleet.addName(row.text(NAME), table.file(), row.line());
      fleet.add(
          new FleetDraft.Entry(
              depot(row, START, places),
              open ? Optional.of(FleetDraft.OPEN_END) : depot(row, END, places),
              row.isBlank(LIMIT) ? Optional.empty() : Optional.of(limits.read(row)),
              row.isBlank(CAPACITY) ? Optional.empty() : Optional.of(row.amount(CAPACITY))),
          table.file(),
          row.line());
    }

    table.tell(COLUMNS);
    return fleet;
  }

  private static Optional<Integer> depot(Row row, Column column, NodeNames places) {
    String name = row.cell(column);
    return name.isEmpty()
        ? Optional.empty()
        : Optional.of(
            places
                .find(name)
                .orElseThrow(
                    () ->
                        row.fault(
                            "the "
                                + column.name().replace('_', ' ')
                                + " "
                                + places.unknown(name))));
  }

  TextFile file() {
    return table.file();
  }
}
