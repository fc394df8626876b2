package org.topbench.solver.rewards;

import java.util.random.RandomGenerator;
import org.topbench.solver.model.InvalidInputException;

/** The triangular distribution from 0 to {@code max}, with its peak at {@code mode}. */
record Triangle(double mode, double max) {
  static Triangle of(String name, double mode, double max) {
    if (mode > max) {
      throw new InvalidInputException(name + "-mode must not be more than " + name + "-max");
    }
    return new Triangle(mode, max);
  }

  double mean() {
    return (mode + max) / 3;
  }

  double sample(RandomGenerator random) {
    double area = random.nextDouble() * max;
    return area < mode ? Math.sqrt(area * mode) : max - Math.sqrt((max - area) * (max - mode));
  }

  /** Returns the density at a point strictly between 0 and the maximum. */
  double density(double x) {
    return 2 / max * (x < mode ? x / mode : (max - x) / (max - mode));
  }

  /** Returns the mean of max(0, X - level), for a level of 0 or more. */
  double meanExcess(double level) {
    if (level >= max) {
      return 0;
    }
    if (level < mode) {
      return mean() - level + level * level * level / (3 * max * mode);
    }
    double rest = max - level;
    return rest * rest * rest / (3 * max * (max - mode));
  }
}
