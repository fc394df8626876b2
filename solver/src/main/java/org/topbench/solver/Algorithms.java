package org.topbench.solver;

import java.util.List;
import org.topbench.solver.exact.Exact;
import org.topbench.solver.learnheuristic.BrLh;
import org.topbench.solver.learnheuristic.LnsLh;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.run.Algorithm;
import org.topbench.solver.savings.BrH;
import org.topbench.solver.savings.Greedy;
import org.topbench.solver.search.Lns;

/** The register of algorithms. */
final class Algorithms {
  private static final List<Algorithm> ALL =
      List.of(new Greedy(), new BrH(), new BrLh(), new Lns(), new LnsLh(), new Exact());

  private Algorithms() {}

  static List<String> names() {
    return ALL.stream().map(Algorithm::name).toList();
  }

  static Algorithm named(String name) {
    for (Algorithm algorithm : ALL) {
      if (algorithm.name().equalsIgnoreCase(name)) {
        return algorithm;
      }
    }
    throw new InvalidInputException(
        "there is no algorithm '" + name + "'; choose from " + String.join(", ", names()));
  }
}
