package org.topbench.bench.tuning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.InvalidInputException;

/**
 * The instances that pick the winner, and those that judge it. No content is on both sides.
 *
 * @param training in the order that they are raced on, which takes small, medium and large in turn
 */
record Split(List<Problem> training, List<Problem> test) {
  private static final int STRATA = 3;
  private static final int HASH_DIGITS = 8;
  private static final Comparator<Problem> BY_SIZE =
      Comparator.comparingInt((Problem problem) -> problem.instance().size())
          .thenComparingDouble(problem -> problem.instance().tmax())
          .thenComparing(Problem::hash)
          .thenComparing(Problem::name);

  /** Holds a third of the instances out, or {@code mostTests}, evenly over their sizes. */
  static Split drawn(List<Problem> problems, int mostTests, Random random) {
    List<Problem> sorted = problems.stream().sorted(BY_SIZE).toList();
    int size = sorted.size();
    int tests = Math.max(1, Math.min(mostTests, (size + 1) / STRATA));
    List<Problem> test = new ArrayList<>();
    for (int stratum = 0; stratum < tests; stratum++) {
      List<Problem> similar = part(sorted, stratum, tests);
      test.add(similar.get(random.nextInt(similar.size())));
    }
    return given(problems, test, random);
  }

  /** Trains on those of {@code problems} that are not among the tests. */
  static Split given(List<Problem> problems, List<Problem> test, Random random) {
    Set<String> heldOut = test.stream().map(Problem::hash).collect(Collectors.toSet());
    List<Problem> training =
        problems.stream().filter(each -> !heldOut.contains(each.hash())).sorted(BY_SIZE).toList();
    if (training.isEmpty()) {
      throw new InvalidInputException(
          "no instance is left to train on: tune needs at least 2 different instances, since it"
              + " tests the winner on instances that it did not train on");
    }
    Set<String> names = training.stream().map(Problem::name).collect(Collectors.toSet());
    return new Split(
        interleaved(training, random),
        test.stream().sorted(BY_SIZE).map(each -> apartFrom(names, each)).toList());
  }

  private static Problem apartFrom(Set<String> names, Problem problem) {
    return names.contains(problem.name())
        ? problem.withName(problem.name() + "~" + problem.hash().substring(0, HASH_DIGITS))
        : problem;
  }

  private static List<Problem> interleaved(List<Problem> sorted, Random random) {
    List<List<Problem>> strata = new ArrayList<>();
    for (int stratum = 0; stratum < STRATA; stratum++) {
      strata.add(new ArrayList<>(part(sorted, stratum, STRATA)));
      Collections.shuffle(strata.get(stratum), random);
    }
    List<Problem> order = new ArrayList<>();
    for (int turn = 0; order.size() < sorted.size(); turn++) {
      for (List<Problem> stratum : strata) {
        if (turn < stratum.size()) {
          order.add(stratum.get(turn));
        }
      }
    }
    return order;
  }

  private static List<Problem> part(List<Problem> all, int index, int parts) {
    long size = all.size();
    return all.subList((int) (index * size / parts), (int) ((index + 1) * size / parts));
  }

  List<Problem> all() {
    return Stream.concat(training.stream(), test.stream()).toList();
  }
}
