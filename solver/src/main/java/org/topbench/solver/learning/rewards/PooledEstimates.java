package org.topbench.solver.learning.rewards;

import static org.topbench.solver.learning.rewards.Features.ARRIVAL;
import static org.topbench.solver.learning.rewards.Features.COUNT;

import org.topbench.solver.routes.VisitValues;

/** The pooled learner's estimates, in tables that make one cost a few reads. */
final class PooledEstimates implements VisitValues {
  private final Features features;
  private final double[] base;
  private final double[] sizes;
  private final double[] byRole;
  private final double[] proportionalByPosition = new double[Features.MAX_POSITION + 1];
  private final double[] flatByPosition = new double[Features.MAX_POSITION + 1];
  private final double[] pattern = new double[Pattern.SIZE];

  PooledEstimates(Features features, double[] base, double[] sizes) {
    this.features = features;
    this.base = base;
    this.sizes = sizes;
    byRole = new double[base.length * RoutePosition.COUNT];
    for (int customer = 0; customer < base.length; customer++) {
      setOwnEffects(customer, 0, 0, 0);
    }
  }

  /** Sets the common pattern. Each customer's own effects have to be set after it. */
  void setPattern(double[] effects) {
    System.arraycopy(effects, 0, pattern, 0, Pattern.SIZE);
    for (int position = 0; position <= Features.MAX_POSITION; position++) {
      proportionalByPosition[position] = 0;
      flatByPosition[position] = 0;
      for (int curve = 0; curve < Features.CURVES; curve++) {
        double height = Features.positionCurve(position, curve);
        proportionalByPosition[position] += height * pattern[Features.POSITION + curve];
        flatByPosition[position] += height * pattern[COUNT + Features.POSITION + curve];
      }
    }
  }

  void setOwnEffects(int customer, double level, double first, double last) {
    double size = sizes[customer];
    double middle = base[customer] + level + Pattern.effect(pattern, size, Features.CONSTANT);
    double asFirst = first + Pattern.effect(pattern, size, Features.FIRST);
    double asLast = last + Pattern.effect(pattern, size, Features.LAST);
    int cell = customer * RoutePosition.COUNT;
    byRole[cell] = middle;
    byRole[cell + RoutePosition.FIRST.index()] = middle + asFirst;
    byRole[cell + RoutePosition.LAST.index()] = middle + asLast;
    byRole[cell + RoutePosition.FIRST.index() + RoutePosition.LAST.index()] =
        middle + asFirst + asLast;
  }

  @Override
  public double of(int customer, int position, int routeSize, double arrival) {
    int stops = Math.min(position, Features.MAX_POSITION);
    double elapsed = features.elapsed(arrival);
    return byRole[customer * RoutePosition.COUNT + RoutePosition.index(position, routeSize)]
        + sizes[customer] * (proportionalByPosition[stops] + overTime(ARRIVAL, elapsed))
        + (flatByPosition[stops] + overTime(COUNT + ARRIVAL, elapsed));
  }

  private double overTime(int from, double elapsed) {
    return pattern[from] * elapsed
        + pattern[from + 1] * Features.bow(elapsed)
        + pattern[from + 2] * Features.wave(elapsed);
  }
}
