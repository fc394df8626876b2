package org.topbench.instances.solutions;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.topbench.instances.formats.TsplibFile;
import org.topbench.instances.solutions.SolutionFile.Figure;
import org.topbench.instances.text.Cells;
import org.topbench.instances.text.TextFile;
import org.topbench.solver.model.Solution;

/** OPLib's solutions: one tour, numbered from 1, whose return to the depot is left unsaid. */
final class OplibSolution {
  private static final String SEQUENCE = "NODE_SEQUENCE_SECTION";
  private static final Map<String, Figure> FIGURES =
      Map.of(
          "ROUTE_SCORE", Figure.REWARD,
          "ROUTE_COST", Figure.COST,
          "ROUTE_NODES", Figure.VISITED_NODES,
          "DIMENSION", Figure.INSTANCE_NODES);

  private OplibSolution() {}

  static SolutionFile read(TextFile file) {
    TsplibFile tsplib = new TsplibFile(file);
    if (tsplib.find(SEQUENCE).isEmpty()) {
      throw file.fault(
          "expected the JSON of 'solve --json', or an OPLib solution with a " + SEQUENCE);
    }
    List<Integer> tour = new ArrayList<>();
    tsplib.eachRow(
        (section, row) -> {
          if (section.equals(SEQUENCE)) {
            extend(tour, row, tsplib, file);
          }
        });
    if (tour.size() == 1 || (tour.size() > 1 && !tour.get(0).equals(tour.get(tour.size() - 1)))) {
      tour.add(tour.get(0));
    }
    Map<Figure, Double> figures = new EnumMap<>(Figure.class);
    FIGURES.forEach(
        (keyword, figure) -> tsplib.amount(keyword).ifPresent(v -> figures.put(figure, v)));
    Solution solution = new Solution(tour.isEmpty() ? List.of() : List.of(tour));
    return new SolutionFile(solution, figures, Optional.empty(), Optional.empty(), 1);
  }

  private static void extend(List<Integer> tour, Cells row, TsplibFile tsplib, TextFile file) {
    for (String word : row.values()) {
      if (!word.equals("-1")) {
        tour.add(tsplib.numbers().count(word, 0, row.line(), "the node") - 1);
      }
    }
    if (tour.size() > SolutionFile.MAX_STOPS) {
      throw file.fault(
          row.line(), "the tour is past the limit of " + SolutionFile.MAX_STOPS + " stops");
    }
  }
}
