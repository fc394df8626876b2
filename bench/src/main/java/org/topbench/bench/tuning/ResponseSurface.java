package org.topbench.bench.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Estimates a candidate's cost from its neighbours' runs as well as its own, by Gaussian process
 * regression. Near the optimum, the differences between survivors are far below what their own runs
 * can resolve, and the best mean among them is mostly luck.
 */
final class ResponseSurface {
  /** The fit takes cubic time, so only this many of the most-run candidates enter it. */
  private static final int MAX_POINTS = 120;

  /** The shortest makes all candidates unrelated, for a response that is not smooth. */
  private static final double[] LENGTHS = {0.001, 0.05, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2};

  /**
   * A prior that favours long lengths, since a few noisy points can always be fitted by wiggles.
   */
  private static final double SMOOTHNESS = 4;

  private static final double[] AMPLITUDES = {0.1, 0.3, 1, 3, 10, 30};
  private static final double JITTER = 1e-8;
  private static final double ROOT_FIVE = Math.sqrt(5);

  private final Space space;
  private final List<Candidate> points;
  private final Fit fit;

  private record Fit(double length, RealVector weights, double misfit) {}

  ResponseSurface(Space space, Scoreboard board) {
    this.space = space;
    points =
        board.candidates().stream()
            .sorted(Comparator.comparingInt(candidate -> -board.of(candidate).size()))
            .limit(MAX_POINTS)
            .toList();
    Standings standings = new Standings(board, points);
    double[] effects = standings.effects();
    double[] noise = standings.variances();
    double scatter = Math.max(JITTER, StatUtils.populationVariance(effects));
    double[][] distances = points.stream().map(this::distancesFrom).toArray(double[][]::new);
    List<Fit> fits = new ArrayList<>();
    for (double length : LENGTHS) {
      for (double amplitude : AMPLITUDES) {
        fits.add(fit(distances, effects, noise, length, amplitude * scatter));
      }
    }
    fit = fits.stream().min(Comparator.comparingDouble(Fit::misfit)).orElseThrow();
  }

  /** Returns the estimated cost, up to a scale and a constant that all candidates share. */
  double estimate(Candidate candidate) {
    double[] distances = distancesFrom(candidate);
    double sum = 0;
    for (int at = 0; at < distances.length; at++) {
      sum += fit.weights().getEntry(at) * correlation(distances[at] / fit.length());
    }
    return sum;
  }

  private double[] distancesFrom(Candidate candidate) {
    return points.stream().mapToDouble(point -> space.distance(candidate, point)).toArray();
  }

  /** Fits one kernel. Its misfit is twice the negative log posterior, less a constant. */
  private static Fit fit(
      double[][] distances, double[] effects, double[] noise, double length, double variance) {
    int size = effects.length;
    RealMatrix covariance = new Array2DRowRealMatrix(size, size);
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        covariance.setEntry(row, column, variance * correlation(distances[row][column] / length));
      }
      covariance.addToEntry(row, row, noise[row] + JITTER * variance);
    }
    CholeskyDecomposition cholesky = new CholeskyDecomposition(covariance, JITTER, 0);
    DecompositionSolver solver = cholesky.getSolver();
    RealVector precisions = solver.solve(new ArrayRealVector(size, 1));
    RealVector observed = new ArrayRealVector(effects);
    double mean = precisions.dotProduct(observed) / Arrays.stream(precisions.toArray()).sum();
    RealVector centred = observed.mapSubtract(mean);
    RealVector weights = solver.solve(centred);
    double misfit =
        centred.dotProduct(weights) - SMOOTHNESS * StrictMath.log(Math.max(LENGTHS[1], length));
    for (int row = 0; row < size; row++) {
      misfit += 2 * StrictMath.log(cholesky.getL().getEntry(row, row));
    }
    return new Fit(length, weights, misfit);
  }

  /** The Matern 5/2 kernel. */
  private static double correlation(double distance) {
    double scaled = ROOT_FIVE * distance;
    return (1 + scaled + scaled * scaled / 3) * StrictMath.exp(-scaled);
  }
}
