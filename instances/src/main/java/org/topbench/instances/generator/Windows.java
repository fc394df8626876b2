package org.topbench.instances.generator;

import java.util.Arrays;
import java.util.Random;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.NumberReader;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;

/** Gives a generated instance service times and time windows. */
public final class Windows {
  private static final double SERVICE_SHARE_OF_TMAX = 0.02;
  private static final double STEPS_PER_TMAX = 1000;

  private Windows() {}

  /**
   * Returns a recipe's instance with a window at each customer, around a time at which a route
   * could serve it. Their mean width is a share {@code width} of tmax.
   */
  public static Problem add(Recipe recipe, double width) {
    if (!(width > 0 && width <= 1)) {
      throw new InvalidInputException("--windows must be above 0 and at most 1, not " + width);
    }
    Problem plain = recipe.generate();
    Instance instance = plain.instance();
    Random random = new Random(new Random(~recipe.seed()).nextLong());
    double tmax = instance.tmax();
    double[] rewards = new double[instance.size()];
    double[] service = new double[rewards.length];
    double[] open = new double[rewards.length];
    double[] close = new double[rewards.length];
    Arrays.fill(close, tmax);
    for (int node = 1; node < rewards.length - 1; node++) {
      rewards[node] = instance.reward(node);
      service[node] = SERVICE_SHARE_OF_TMAX * tmax / Math.max(1, Math.sqrt(rewards.length) / 10);
      double earliest = instance.times().between(0, node);
      double latest = tmax - service[node] - instance.times().between(node, rewards.length - 1);
      double centre = earliest + random.nextDouble() * Math.max(0, latest - earliest);
      double half = width * tmax * (0.25 + random.nextDouble() / 2);
      open[node] = onStep(centre - half, tmax);
      close[node] = onStep(centre + half, tmax);
    }
    Instance timed =
        Instance.builder(instance.times(), rewards, instance.vehicles(), tmax)
            .serviceTimes(service)
            .timeWindows(open, close)
            .build();
    return Problem.of(
        plain.name() + "-w" + NumberReader.exact(width), timed, plain.names(), plain.geometry());
  }

  private static double onStep(double time, double tmax) {
    return tmax > 0
        ? Math.rint(Math.max(0, Math.min(1, time / tmax)) * STEPS_PER_TMAX) * tmax / STEPS_PER_TMAX
        : 0;
  }
}
