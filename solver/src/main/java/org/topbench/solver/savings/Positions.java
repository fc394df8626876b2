package org.topbench.solver.savings;

import org.topbench.solver.classes.UserClass;
import org.topbench.solver.kit.PositionWeight;
import org.topbench.solver.parameters.Settings;
import org.topbench.solver.random.RandomStream;
import org.topbench.solver.sampling.GeometricSampler;

/** Draws positions in the savings list, the first being 0. Each thread needs its own. */
interface Positions {
  /** The candidates of the uniform distribution, unless they are given. */
  int USUAL_CANDIDATES = 5;

  /** Returns the distribution that the settings ask for, for lists of up to so many merges. */
  static Positions of(Settings settings, int longest) {
    String name = settings.text(SavingsParameters.DISTRIBUTION);
    double beta = settings.real(SavingsParameters.BETA);
    if (UserClass.isNamedBy(name)) {
      return WeightedPositions.ofUser(UserClass.create(name, PositionWeight.class), beta, longest);
    }
    if (!name.equals(SavingsParameters.GEOMETRIC)) {
      return amongCandidates(name.equals("uniform"), settings.text(SavingsParameters.CANDIDATES));
    }
    double other =
        SavingsParameters.hasRange(settings) ? settings.real(SavingsParameters.BETA_MAX) : beta;
    if (other == beta) {
      return new Geometric(new GeometricSampler(beta, 0));
    }
    return settings.text(SavingsParameters.BETA_DRAW).equals("pick")
        ? WeightedPositions.ofMixture(Math.min(beta, other), Math.max(beta, other))
        : new BetaRange(beta, other);
  }

  private static Positions amongCandidates(boolean uniform, String candidates) {
    boolean auto = candidates.equals(SavingsParameters.AUTO);
    if (candidates.equals(SavingsParameters.ALL) || (auto && !uniform)) {
      return new WholeList(uniform, new RandomStream(0, 0));
    }
    int count = auto ? USUAL_CANDIDATES : Integer.parseInt(candidates);
    return new WeightedPositions(count, position -> uniform ? 1 : count - position, false);
  }

  /** Turns to a construction's own random stream. */
  void begin(long seed, long iteration);

  /** Draws a position, which may lie past the end of the list. */
  int next();

  /** Returns what takes the place of a position past the end of a list of this length. */
  default int within(int position, int length) {
    return position % length;
  }

  /** Returns a position that no draw reaches. */
  default int reach() {
    return Integer.MAX_VALUE;
  }

  /** Returns whether a construction's draws are geometric. */
  default boolean memoryless() {
    return false;
  }

  /** The paper's distribution. */
  record Geometric(GeometricSampler sampler) implements Positions {
    @Override
    public void begin(long seed, long iteration) {
      sampler.reseed(seed, iteration);
    }

    @Override
    public int next() {
      return sampler.next();
    }

    @Override
    public boolean memoryless() {
      return true;
    }
  }

  /** Weights that are equal, or fall in a straight line, over all that is left of the list. */
  record WholeList(boolean uniform, RandomStream random) implements Positions {
    @Override
    public void begin(long seed, long iteration) {
      random.reseed(seed, iteration);
    }

    /** Nothing can be drawn before the list's length is known. */
    @Override
    public int next() {
      return Integer.MAX_VALUE - 1;
    }

    /**
     * A uniform position stays with a chance that falls in a straight line, or else is mirrored.
     */
    @Override
    public int within(int position, int length) {
      int one = random.nextInt(length);
      int other = random.nextInt(length + 1);
      return uniform || other > one ? one : length - 1 - one;
    }
  }
}
