package org.topbench.bench.tuning;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Makes candidates comparable that ran on different blocks, by the least-squares fit of cost =
 * candidate's effect + block's effect.
 */
final class Standings {
  private static final int SWEEPS = 100;

  private final Scoreboard board;
  private final List<Candidate> candidates;
  private final double[] effects;
  private final double[] blockEffects;
  private final int[] blockRuns;

  Standings(Scoreboard board, List<Candidate> candidates) {
    this.board = board;
    this.candidates = candidates;
    effects = new double[candidates.size()];
    blockEffects = new double[board.blocks()];
    blockRuns = new int[board.blocks()];
    candidates.forEach(each -> board.of(each).keySet().forEach(block -> blockRuns[block]++));
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      fitBlocks();
      Arrays.setAll(effects, at -> effects[at] + Arrays.stream(residuals(at)).average().orElse(0));
    }
  }

  private void fitBlocks() {
    Arrays.fill(blockEffects, 0);
    for (int at = 0; at < effects.length; at++) {
      for (Map.Entry<Integer, Double> run : board.of(candidates.get(at)).entrySet()) {
        blockEffects[run.getKey()] += (run.getValue() - effects[at]) / blockRuns[run.getKey()];
      }
    }
  }

  private double[] residuals(int at) {
    return board.of(candidates.get(at)).entrySet().stream()
        .mapToDouble(run -> run.getValue() - effects[at] - blockEffects[run.getKey()])
        .toArray();
  }

  /** Returns each candidate's cost, up to a constant that they all share. */
  double[] effects() {
    return effects.clone();
  }

  /**
   * Returns the sampling variance of each effect. A candidate's own scatter is blended with the
   * field's, so that an erratic one counts for little and a few lucky runs do not count for much.
   */
  double[] variances() {
    double[] squares = new double[effects.length];
    Arrays.setAll(squares, at -> Arrays.stream(residuals(at)).map(each -> each * each).sum());
    int runs = Arrays.stream(blockRuns).sum();
    long fitted = effects.length + Arrays.stream(blockRuns).filter(count -> count > 0).count() - 1;
    double pooled = Arrays.stream(squares).sum() / (double) Math.max(1, runs - fitted);
    double[] variances = new double[effects.length];
    for (int at = 0; at < variances.length; at++) {
      int own = board.of(candidates.get(at)).size();
      variances[at] = (squares[at] + Race.FIRST_TEST * pooled) / (own + Race.FIRST_TEST - 1) / own;
    }
    return variances;
  }
}
