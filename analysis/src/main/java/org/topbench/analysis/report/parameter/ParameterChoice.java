package org.topbench.analysis.report.parameter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.ParameterGrid;

/** Which of a cohort's grids are shown: each swept parameter at the others' best values. */
public final class ParameterChoice {
  private static final int MOST_GRIDS = 4;
  private static final int MOST_HEADLINE_GRIDS = 2;

  private ParameterChoice() {}

  public static void write(List<ParameterGrid> grids, Chapter chapter) {
    List<ParameterGrid> waiting =
        grids.stream()
            .map(grid -> Map.entry(grid, grid.cohort().meanGap(grid.best())))
            .sorted(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .collect(Collectors.toCollection(ArrayList::new));
    for (int place = 0; place < MOST_GRIDS && !waiting.isEmpty(); place++) {
      ParameterGrid grid = waiting.remove(0);
      List<ParameterGrid> crossing = grid.crossing(grid.best());
      // The grids that differ from this one in those parameters alone are rows of its maps.
      waiting.removeIf(other -> bare(other, crossing).equals(bare(grid, crossing)));
      Chapter own = chapter;
      if (place > 0) {
        String title = "Choosing " + grid.parameter() + " for " + grid.subject();
        own =
            (place < MOST_HEADLINE_GRIDS ? chapter.details(title) : chapter.aside(title))
                .about("-" + grid.subject(), "");
      }
      new ParameterView(grid).write(own, Optional.empty());
      for (ParameterGrid other : crossing) {
        new ParameterView(other)
            .write(own.details("Choosing " + other.parameter()), Optional.of(grid));
      }
    }
    if (!waiting.isEmpty()) {
      chapter.text(
          "These are the best "
              + MOST_GRIDS
              + " combinations of the other settings. The table of configurations lists all.");
    }
  }

  private static Configuration bare(ParameterGrid grid, List<ParameterGrid> without) {
    Configuration bare = grid.at(grid.largestBudget(), 0);
    for (ParameterGrid other : without) {
      bare = bare.with(other.parameter(), "");
    }
    return bare;
  }
}
