package org.topbench.instances.generator;

import java.util.Random;

/** How customers are spread over the square. */
public enum Layout {
  /** Anywhere, with equal chance. */
  UNIFORM,
  /** Normally distributed around a few random centres. */
  CLUSTERED,
  /** On a regular lattice, where many distances tie. */
  GRID,
  /** In towns of unlike size and density, with a tenth of the customers in the country between. */
  TOWNS,
  /** Uniform, but the first customer lies so far off that it takes most of a route. */
  OUTLIER;

  static final double SIDE = 100;

  private static final double CLUSTER_SPREAD = 5;
  private static final double CLUSTER_MARGIN = 2 * CLUSTER_SPREAD;
  private static final int MIN_CLUSTERS = 3;
  private static final double GOLDEN_RATIO = 1.618_034;
  private static final double COUNTRY_SHARE = 0.1;
  private static final double LEAST_TOWN_SPREAD = 0.5;
  private static final double TOWN_SPREAD_RANGE = 2.5;
  private static final double OUTLIER_SHARE_OF_TMAX = 0.42;

  /** Returns each customer's x and y. */
  double[][] place(int customers, double tmax, Random random) {
    double[][] points = new double[customers][];
    double[][] centres =
        this == CLUSTERED || this == TOWNS ? centres(customers, random) : new double[0][];

    int columns = (int) Math.ceil(Math.sqrt(customers));
    for (int customer = 0; customer < customers; customer++) {
      int row = customer / columns;
      points[customer] =
          switch (this) {
            case UNIFORM, OUTLIER -> within(0, random);
            case CLUSTERED -> near(centres[random.nextInt(centres.length)], CLUSTER_SPREAD, random);
            case TOWNS -> inTown(centres, random);
            case GRID ->
                new double[] {
                  SIDE * (customer % columns + 0.5) / columns, SIDE * (row + 0.5) / columns
                };
          };
    }
    if (this == OUTLIER) {
      points[0] = new double[] {SIDE / 2, SIDE / 2 + OUTLIER_SHARE_OF_TMAX * tmax};
    }
    return points;
  }

  private static double[] inTown(double[][] centres, Random random) {
    if (random.nextDouble() < COUNTRY_SHARE) {
      return within(0, random);
    }
    // Squaring makes the first towns the largest. Spreads cycle, so size does not decide density.
    double draw = random.nextDouble();
    int town = (int) (draw * draw * centres.length);
    double spread = LEAST_TOWN_SPREAD + TOWN_SPREAD_RANGE * (town * GOLDEN_RATIO % 1);
    return near(centres[town], spread, random);
  }

  private static double[][] centres(int customers, Random random) {
    double[][] centres = new double[Math.max(MIN_CLUSTERS, (int) Math.sqrt(customers / 2.0))][];
    for (int centre = 0; centre < centres.length; centre++) {
      centres[centre] = within(CLUSTER_MARGIN, random);
    }
    return centres;
  }

  private static double[] within(double margin, Random random) {
    double span = SIDE - 2 * margin;
    return new double[] {margin + span * random.nextDouble(), margin + span * random.nextDouble()};
  }

  private static double[] near(double[] centre, double spread, Random random) {
    return new double[] {
      centre[0] + spread * random.nextGaussian(), centre[1] + spread * random.nextGaussian()
    };
  }
}
