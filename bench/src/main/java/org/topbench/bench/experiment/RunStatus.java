package org.topbench.bench.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.topbench.instances.text.Column;
import org.topbench.instances.text.InputTable;
import org.topbench.instances.text.Lookalike;
import org.topbench.instances.text.Row;
import org.topbench.instances.text.Words;

/** The columns and the words by which a table of results says that a run does not count. */
final class RunStatus {
  private static final Column STATUS =
      Column.optional("status", "run status", "solver status", "outcome", "termination");
  private static final Column FEASIBLE =
      Column.optional(
          "feasible", "is feasible", "feasibility", "feas", "valid", "is valid", "success", "ok");
  private static final Column INFEASIBLE =
      Column.optional("infeasible", "is infeasible", "failed", "invalid", "crashed");
  static final List<Column> COLUMNS = List.of(STATUS, FEASIBLE, INFEASIBLE);

  private static final Lookalike VERDICTS =
      new Lookalike("a mark of failed runs", ".*", "(in|not )?feasible|fail(ed)?|crash(ed)?");
  private static final Lookalike MARKS =
      new Lookalike("a mark of failed runs", ".*(feasib|status|valid|fail|violat).*", ".+");
  private static final String FAILED =
      "fail(ed|ure)?|(in|not)feasible|invalid|error|exception|crash(ed)?|killed|aborted|oom|outofmemory|nosolution(found)?|unsolved|dnf";
  private static final String STOPPED = "timeout|timedout|(time|iteration)limit(reached)?|tle";
  private static final String FINISHED =
      "|ok|success(ful)?|succeeded|feasible|(sub)?optimal|opt|solved|done|finished|completed?|valid|pass(ed)?|converged";

  private RunStatus() {}

  static void refuseLookalikes(InputTable table, List<Column> read) {
    if (COLUMNS.stream().noneMatch(column -> table.has(column) || table.isChosen(column))) {
      IntFunction<String> remedy =
          position ->
              "give --column status=, feasible= or infeasible="
                  + (position + 1)
                  + " to use it, or --column status=none to leave it out";
      VERDICTS.refuse(table, read, remedy);
      MARKS.refuse(table, read, remedy);
    }
  }

  /** Returns why a run failed. One that was stopped by its limit counts, if it has a reward. */
  static Optional<String> failure(InputTable table, Row row, Column reward) {
    String result = Words.key(row.cell(reward));
    if (result.matches(FAILED + "|" + STOPPED)) {
      return Optional.of(Words.caseless(row.cell(reward)));
    }
    return COLUMNS.stream()
        .filter(column -> fails(table, row, column, !result.isEmpty()))
        .findFirst()
        .map(column -> table.label(column) + " is " + Words.quote(row.cell(column)));
  }

  private static boolean fails(InputTable table, Row row, Column column, boolean hasReward) {
    String word = Words.key(row.cell(column));
    // As a status, 0 and 1 are codes, which each program uses in its own way.
    Optional<Boolean> mark =
        Words.yesOrNo(row.cell(column))
            .filter(any -> !column.equals(STATUS) || word.matches("\\D+"));
    if (mark.isPresent()) {
      return mark.get() == column.equals(INFEASIBLE);
    }
    if (!word.matches(FAILED + "|" + STOPPED + "|" + FINISHED)) {
      throw row.fault(
          (table.label(column) + " is " + Words.quote(row.cell(column)))
              + ("; write ok, failed or infeasible, or give --column "
                  + column.name()
                  + "=none to count every run"));
    }
    return word.matches(FAILED) || (word.matches(STOPPED) && !hasReward);
  }
}
