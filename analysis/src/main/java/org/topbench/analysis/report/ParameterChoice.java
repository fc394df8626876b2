package org.topbench.analysis.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.topbench.analysis.page.Question;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.statistics.Samples;

/** Which of a cohort's grids are shown: each swept parameter at the others' best values. */
record ParameterChoice(Results results, Cohort cohort) {
  private static final int MOST_GRIDS = 4;
  private static final int MOST_HEADLINE_GRIDS = 2;

  void write(List<ParameterGrid> grids, Placement placement) {
    Map<ParameterGrid, Double> least = new HashMap<>();
    grids.forEach(
        grid ->
            least.put(
                grid,
                Arrays.stream(grid.gaps(results, grid.largestBudget(), cohort.instances()))
                    .mapToDouble(Samples::mean)
                    .min()
                    .orElseThrow()));
    List<ParameterGrid> waiting = new ArrayList<>(grids);
    waiting.sort(Comparator.comparing(grid -> least.getOrDefault(grid, 0.0)));
    for (int place = 0; place < MOST_GRIDS && !waiting.isEmpty(); place++) {
      ParameterGrid grid = waiting.remove(0);
      Configuration best = grid.best(results, cohort.instances());
      List<ParameterGrid> crossing = grid.crossing(cohort, best);
      // The grids that differ from this one in those parameters alone are rows of its maps.
      waiting.removeIf(
          other ->
              bare(other.contenders().get(0), crossing)
                  .equals(bare(grid.contenders().get(0), crossing)));
      Placement own = place == 0 ? placement : aside(placement, grid, place < MOST_HEADLINE_GRIDS);
      view(grid).write(own, Question.PARAMETER, Optional.empty());
      for (ParameterGrid other : crossing) {
        Placement part =
            new Placement(
                own.chapter().details("Choosing " + other.parameter()),
                own.headline(),
                own.suffix(),
                own.setting());
        view(other)
            .write(
                part,
                Question.SECOND_PARAMETER,
                Optional.of(new ParameterMap(results, cohort, best, grid, other)));
      }
    }
    if (!waiting.isEmpty()) {
      placement
          .chapter()
          .text(
              "These are the best "
                  + MOST_GRIDS
                  + " combinations of the other settings. The table of configurations lists all.");
    }
  }

  private static Configuration bare(Configuration configuration, List<ParameterGrid> without) {
    Configuration bare = configuration;
    for (ParameterGrid grid : without) {
      bare = bare.with(grid.parameter(), "");
    }
    return bare;
  }

  private Placement aside(Placement placement, ParameterGrid grid, boolean headline) {
    String subject = subject(grid.at(0, 0), grid.parameter());
    return new Placement(
        placement.chapter().details("Choosing " + grid.parameter() + " for " + subject),
        placement.headline() && headline,
        placement.suffix() + "-" + subject,
        placement.setting());
  }

  private ParameterView view(ParameterGrid grid) {
    return new ParameterView(results, cohort, grid, subject(grid.at(0, 0), grid.parameter()));
  }

  /** Names a configuration apart from its budget and one parameter. */
  String subject(Configuration configuration, String parameter) {
    UnaryOperator<Configuration> bare = each -> each.withoutBudget().with(parameter, "");
    return new Labels(cohort.configurations().stream().map(bare).toList())
        .of(bare.apply(configuration));
  }
}
