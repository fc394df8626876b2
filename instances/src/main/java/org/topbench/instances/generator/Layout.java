package org.topbench.instances.generator;

import java.util.Random;

/** How customers are spread over the square. */
public enum Layout {
  /** Anywhere, with equal chance. */
  UNIFORM,
  /** Normally distributed around a few random centres. */
  CLUSTERED,
  /** On a regular lattice, where many distances tie. */
  GRID;

  static final double SIDE = 100;

  private static final double CLUSTER_SPREAD = 5;
  private static final double CLUSTER_MARGIN = 2 * CLUSTER_SPREAD;
  private static final int MIN_CLUSTERS = 3;

  /** Returns each customer's x and y. */
  double[][] place(int customers, Random random) {
    double[][] points = new double[customers][];
    double[][] centres = this == CLUSTERED ? centres(customers, random) : new double[0][];
    int columns = (int) Math.ceil(Math.sqrt(customers));
    for (int customer = 0; customer < customers; customer++) {
      int row = customer / columns;
      points[customer] =
          switch (this) {
            case UNIFORM -> within(0, random);
            case CLUSTERED -> near(centres[random.nextInt(centres.length)], random);
            case GRID ->
                new double[] {
                  SIDE * (customer % columns + 0.5) / columns, SIDE * (row + 0.5) / columns
                };
          };
    }
    return points;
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

  private static double[] near(double[] centre, Random random) {
    return new double[] {
      centre[0] + CLUSTER_SPREAD * random.nextGaussian(),
      centre[1] + CLUSTER_SPREAD * random.nextGaussian()
    };
  }
}
