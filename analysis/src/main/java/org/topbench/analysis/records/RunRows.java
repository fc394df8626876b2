package org.topbench.analysis.records;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;

/** Turns runs into rows and back. Rows read by one object share their repeated values. */
final class RunRows {
  /** The columns that every file has. */
  static final List<String> COLUMNS =
      List.of(
          "instance",
          "algorithm",
          "beta",
          "iterations",
          "seed",
          "reward",
          "bks",
          "gap_percent",
          "seconds",
          "expected_reward",
          "status",
          "parameters",
          "rewards",
          "iteration_limit",
          "time_limit",
          "threads",
          "iterations_done",
          "nodes",
          "failure",
          "details",
          "trace");

  static final String HEADER =
      String.join(",", COLUMNS) + ",wall_seconds,plan_hash,routes,times,late";

  private static final List<String> CONFIGURATION_COLUMNS =
      List.of(
          "algorithm",
          "parameters",
          "rewards",
          "iteration_limit",
          "time_limit",
          "threads",
          "times",
          "late");
  private static final int GAP_PLACES = 6;

  private final Map<String, String> names = new HashMap<>();
  private final Map<String, OptionalDouble> bestKnown = new HashMap<>();
  private final Map<List<String>, Configuration> configurations = new HashMap<>();

  /** Returns whether a header lacks only some of the last columns. */
  static boolean isShort(String header) {
    return HEADER.startsWith(header + ",") && header.startsWith(String.join(",", COLUMNS));
  }

  /** Returns a run's line, with its line end. */
  static String line(RunRecord run) {
    Configuration configuration = run.configuration();
    OptionalLong limit = configuration.iterations();
    OptionalDouble gap = run.gapPercent();
    return Stream.of(
            RunCells.ofText(run.instance()),
            RunCells.ofText(configuration.algorithm()),
            RunCells.ofText(configuration.parameter("beta").orElse("")),
            Long.toString(limit.orElse(run.iterations())),
            Long.toString(run.seed()),
            run.failed() ? "" : Decimals.plain(run.reward()),
            cell(run.bks()),
            gap.isPresent() ? Decimals.rounded(gap.getAsDouble(), GAP_PLACES) : "",
            Decimals.rounded(run.seconds(), RunCells.SECONDS_PLACES),
            cell(run.expectedReward()),
            run.failed() ? "failed" : "ok",
            RunCells.ofMap(configuration.parameters()),
            RunCells.ofText(configuration.rewards()),
            limit.isPresent() ? Long.toString(limit.getAsLong()) : "",
            cell(configuration.seconds()),
            Integer.toString(configuration.threads()),
            Long.toString(run.iterations()),
            Integer.toString(run.nodes()),
            RunCells.ofText(run.failure().orElse("")),
            RunCells.ofMap(run.details()),
            RunCells.ofTrace(run.trace()),
            run.wallSeconds().isPresent()
                ? Decimals.rounded(run.wallSeconds().getAsDouble(), RunCells.SECONDS_PLACES)
                : "",
            run.planHash() == 0 ? "" : Integer.toUnsignedString(run.planHash()),
            run.routes().text(),
            RunCells.ofText(configuration.timing().times()),
            configuration.timing().dynamic() ? RunCells.ofText(configuration.timing().late()) : "")
        .map(RunRows::quoted)
        .collect(Collectors.joining(",", "", "\n"));
  }

  private static String cell(OptionalDouble number) {
    return number.isPresent() ? Decimals.plain(number.getAsDouble()) : "";
  }

  /** Semicolons and tabs are quoted too, since some spreadsheets split on them. */
  private static String quoted(String cell) {
    boolean plain = cell.chars().noneMatch(c -> c == ',' || c == '"' || c == ';' || c == '\t');
    return plain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
  }

  /**
   * Reads a row.
   *
   * @throws IllegalArgumentException if it is damaged
   */
  RunRecord run(CSVRecord row) {
    if (!row.isConsistent()) {
      throw new IllegalArgumentException("the row has " + row.size() + " cells, unlike the header");
    }
    boolean failed =
        switch (row.get("status")) {
          case "ok" -> false;
          case "failed" -> true;
          default -> throw new IllegalArgumentException("the status is neither ok nor failed");
        };
    return new RunRecord(
        names.computeIfAbsent(row.get("instance"), RunCells::text),
        configurations.computeIfAbsent(
            CONFIGURATION_COLUMNS.stream().map(column -> optionalCell(row, column)).toList(),
            cells -> configuration(row)),
        RunCells.whole(row.get("seed")),
        failed ? 0 : RunCells.number(row.get("reward")),
        optionalNumber(row.get("expected_reward")),
        bestKnown.computeIfAbsent(row.get("bks"), RunRows::optionalNumber),
        RunCells.whole(row.get("iterations_done")),
        RunCells.number(row.get("seconds")),
        (int) RunCells.whole(row.get("nodes")),
        failed ? Optional.of(RunCells.text(row.get("failure"))) : Optional.empty(),
        RunCells.trace(row.get("trace")),
        RunCells.map(row.get("details")),
        optionalNumber(optionalCell(row, "wall_seconds")),
        optionalCell(row, "plan_hash").isEmpty() ? 0 : (int) RunCells.whole(row.get("plan_hash")),
        new StoredRoutes(optionalCell(row, "routes")));
  }

  private static String optionalCell(CSVRecord row, String column) {
    return row.isMapped(column) ? row.get(column) : "";
  }

  private static Configuration configuration(CSVRecord row) {
    String limit = row.get("iteration_limit");
    return new Configuration(
            RunCells.text(row.get("algorithm")),
            RunCells.map(row.get("parameters")),
            RunCells.text(row.get("rewards")),
            limit.isEmpty() ? OptionalLong.empty() : OptionalLong.of(RunCells.whole(limit)),
            optionalNumber(row.get("time_limit")),
            (int) RunCells.whole(row.get("threads")))
        .withTiming(
            new Timing(
                RunCells.text(optionalCell(row, "times")),
                RunCells.text(optionalCell(row, "late"))))
        .withImpliedParameters();
  }

  private static OptionalDouble optionalNumber(String cell) {
    return cell.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(RunCells.number(cell));
  }
}
