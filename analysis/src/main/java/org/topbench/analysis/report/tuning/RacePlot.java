package org.topbench.analysis.report.tuning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.XyPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.TuningFormat;
import org.topbench.analysis.results.StoredTuning;

/** The course of the races: each candidate is a line from its first run to its last. */
final class RacePlot {
  private RacePlot() {}

  static void write(
      StoredTuning tuning,
      List<LinearSpline> splines,
      Optional<Configuration> winner,
      Chapter chapter) {
    Map<Integer, Integer> stepStarts = new HashMap<>();
    Map<Integer, Integer> stepEnds = new HashMap<>();
    Map<Integer, Integer> raceStarts = new TreeMap<>();
    int spent = 0;
    for (RunRecord run : tuning.training()) {
      raceStarts.putIfAbsent(StoredTuning.number(run, TuningFormat.RACE), spent);
      stepStarts.putIfAbsent(step(run), spent);
      stepEnds.put(step(run), ++spent);
    }
    LinearSpline first = splines.get(0);
    boolean byValue = splines.size() == 1 && first.isNumeric() && !first.hasWords();
    Axis height = byValue ? first.axis() : Axis.linear("Candidate, in order of entry");
    XyPlot plot = new XyPlot(Axis.linear("Training runs spent"), height);
    int entry = 0;
    for (Map.Entry<Configuration, List<RunRecord>> candidate : tuning.candidates().entrySet()) {
      List<RunRecord> runs = candidate.getValue();
      double from = stepStarts.getOrDefault(step(runs.get(0)), 0);
      boolean won = winner.filter(candidate.getKey()::equals).isPresent();
      double to = won ? spent : stepEnds.getOrDefault(step(runs.get(runs.size() - 1)), 0);
      entry++;
      double y = byValue ? first.number(candidate.getKey()) : entry;
      plot.line(won ? "winner" : "candidate", new double[] {from, to}, new double[] {y, y});
    }
    raceStarts.values().stream().skip(1).forEach(start -> plot.verticalLine("a new race", start));
    chapter.figure(
        "tuning-race",
        tuning.scope(),
        "The races. A line runs from a candidate's first run to its last, and the winner's to"
            + " the end. Each new race keeps the best so far with their results, and"
            + " draws newcomers closer to them.",
        plot);
  }

  private static int step(RunRecord run) {
    return StoredTuning.number(run, TuningFormat.STEP);
  }
}
