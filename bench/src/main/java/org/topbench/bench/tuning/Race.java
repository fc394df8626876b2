package org.topbench.bench.tuning;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.topbench.bench.tuning.CandidateCosts.Trial;

/**
 * One race: the candidates run block after block, and one drops out when a paired t-test finds it
 * worse than the leader. The test is on the costs and not their ranks, since the aim is the mean.
 */
final class Race {
  /** The fewest blocks that every candidate runs before the first test. */
  static final int FIRST_TEST = 5;

  private static final double CONFIDENCE = 0.975;

  /** A step adds this share of the blocks run so far: fewer tests, and batches for more cores. */
  private static final double STEP_GROWTH = 0.125;

  private final int number;
  private final CandidateCosts objective;
  private final Scoreboard board;
  private final List<Candidate> alive;
  private final List<Integer> order;
  private int finished;

  /** Lines the field up. Candidates that have run before keep their results and pay nothing. */
  Race(
      int number,
      List<Candidate> field,
      CandidateCosts objective,
      Scoreboard board,
      Random random) {
    this.number = number;
    this.objective = objective;
    this.board = board;
    alive = new ArrayList<>(field);
    TreeSet<Integer> known = new TreeSet<>();
    field.forEach(candidate -> known.addAll(board.of(candidate).keySet()));
    order = new ArrayList<>(known);
    // Shuffled, so that newcomers are not judged on the very blocks that picked the elites.
    Collections.shuffle(order, random);
  }

  /**
   * Races until at most {@code enough} candidates are left, or another block would take the board
   * past {@code runLimit} runs. Returns the survivors, best first.
   */
  List<Candidate> run(int firstTest, int runLimit, int enough) throws IOException {
    while (step(firstTest, runLimit)) {
      alive.sort(Comparator.comparingDouble(candidate -> StatUtils.mean(costs(candidate))));
      if (finished >= FIRST_TEST) {
        double[] leader = costs(alive.get(0));
        alive.removeIf(each -> !hasUnseenResults(each) && isWorse(costs(each), leader));
        if (alive.size() <= enough) {
          break;
        }
      }
    }
    // A newcomer that the budget never let start has survived nothing.
    alive.removeIf(candidate -> board.of(candidate).isEmpty());
    return List.copyOf(alive);
  }

  private boolean step(int firstTest, int runLimit) throws IOException {
    int from = finished;
    int to = Math.max(firstTest, from + (int) Math.ceil(STEP_GROWTH * from));
    List<Trial> trials = new ArrayList<>();
    for (; finished < to; finished++) {
      int block = blockAt(finished);
      if (block >= objective.blocks()) {
        break;
      }
      List<Trial> missing =
          alive.stream()
              .filter(candidate -> !board.of(candidate).containsKey(block))
              .map(candidate -> new Trial(candidate, block))
              .toList();
      if (board.runs() + trials.size() + missing.size() > runLimit) {
        break;
      }
      trials.addAll(missing);
    }
    if (!trials.isEmpty()) {
      double[] costs = objective.costs(number, trials);
      for (int at = 0; at < costs.length; at++) {
        board.add(trials.get(at).candidate(), trials.get(at).block(), costs[at]);
      }
    }
    return finished > from;
  }

  private int blockAt(int position) {
    if (position == order.size()) {
      int afterOrder = order.isEmpty() ? 0 : order.get(position - 1) + 1;
      order.add(Math.max(board.blocks(), afterOrder));
    }
    return order.get(position);
  }

  /** An elite cannot drop out on a few blocks while more of its record is still to be compared. */
  private boolean hasUnseenResults(Candidate candidate) {
    return order.subList(finished, order.size()).stream()
        .anyMatch(board.of(candidate)::containsKey);
  }

  private double[] costs(Candidate candidate) {
    return board.on(candidate, order.subList(0, finished));
  }

  private static boolean isWorse(double[] costs, double[] leader) {
    double[] excess = new double[costs.length];
    Arrays.setAll(excess, block -> costs[block] - leader[block]);
    double error = Math.sqrt(StatUtils.variance(excess) / excess.length);
    double critical = new TDistribution(excess.length - 1).inverseCumulativeProbability(CONFIDENCE);
    return StatUtils.mean(excess) > critical * error;
  }
}
