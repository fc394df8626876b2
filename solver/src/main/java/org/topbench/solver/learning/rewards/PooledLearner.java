package org.topbench.solver.learning.rewards;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.topbench.solver.routes.VisitValues;
import org.topbench.solver.routes.WeightedVisit;

/**
 * A hierarchical Bayesian regression. A visit pays its base reward, plus a {@link Pattern} over its
 * {@link Features} that all customers share, plus the customer's own effects, plus noise. The
 * visits themselves decide how far each part is shrunk toward 0.
 */
public final class PooledLearner implements Learner {
  /** With fewer visits than this, the noise is too little known for an interval. */
  private static final int LEAST_VISITS_FOR_INTERVAL = 20;

  private static final double NORMAL_QUANTILE = 1.96;

  /** The visits that an interval counts as used up by the pattern. */
  private static final int PATTERN_FREEDOM = 10;

  /** The rounds of re-estimating the variances, when all visits are new and when none is. */
  private static final int MOST_ROUNDS = 12;

  private static final int LEAST_ROUNDS = 1;

  /** A surplus this small, as a share of the typical base reward, is rounding error. */
  private static final double NEGLIGIBLE = 1e-12;

  /** The most that the typical base reward may be, in medians. */
  private static final double MOST_MEDIANS = 3;

  /** A customer of this size outweighs many others, so noise in its estimate would bend a plan. */
  private static final double HUGE = 100;

  /** An effect on such a customer counts if its square is this many times its error variance. */
  private static final double HUGE_SCEPTICISM = 9;

  private final double[] base;
  private final double patternScepticism;
  private final double[] sizes;
  private final double leastSurplus;
  private final Features features;
  private final Evidence evidence;
  private final Variances variances;
  private final Pattern pattern = new Pattern();
  private final CustomerPosterior posterior;
  private final PooledEstimates estimates;
  private final double[] visit = new double[Evidence.WIDTH];
  private long fittedVisits;
  private long surprises;
  private long fittedSurprises;

  /** Takes the latest arrival time that can occur as the horizon. */
  public PooledLearner(double[] baseRewards, double horizon) {
    base = baseRewards.clone();
    double mean = typical(base);
    sizes = Arrays.stream(base).map(reward -> mean > 0 ? reward / mean : 1).toArray();
    leastSurplus = NEGLIGIBLE * (mean > 0 ? mean : 1);
    patternScepticism =
        Arrays.stream(sizes).anyMatch(size -> size > HUGE) ? HUGE_SCEPTICISM : Pattern.SCEPTICISM;
    features = new Features(horizon);
    evidence = new Evidence(base.length);
    variances = new Variances(sizes);
    posterior = new CustomerPosterior(evidence, variances);
    estimates = new PooledEstimates(features, base, sizes);
  }

  /** Returns the mean, unless a few huge rewards raise that far above what most customers pay. */
  private static double typical(double[] rewards) {
    double[] paying = Arrays.stream(rewards).filter(reward -> reward > 0).sorted().toArray();
    return paying.length == 0
        ? 0
        : Math.min(
            Arrays.stream(rewards).average().orElse(0), MOST_MEDIANS * paying[paying.length / 2]);
  }

  @Override
  public void observe(int customer, int position, int routeSize, double arrival, double reward) {
    features.fill(visit, position, routeSize, arrival);
    double surplus = reward - base[customer];
    visit[Evidence.SURPLUS] = Math.abs(surplus) > leastSurplus ? surplus : 0;
    surprises += visit[Evidence.SURPLUS] == 0 ? 0 : 1;
    evidence.add(customer, RoutePosition.index(position, routeSize), visit);
  }

  @Override
  public void fit() {
    long fresh = evidence.visits() - fittedVisits;
    fittedVisits = evidence.visits();
    fittedSurprises = surprises;
    variances.measure(evidence);
    if (fresh == 0 || variances.surplus() == 0) {
      return;
    }
    long rounds = LEAST_ROUNDS + (MOST_ROUNDS - LEAST_ROUNDS) * fresh / fittedVisits;
    for (long round = 0; round < rounds; round++) {
      solvePattern();
      for (int customer = 0; customer < base.length; customer++) {
        if (loadIfSeen(customer)) {
          posterior.tally(pattern);
        }
      }
      variances.update();
    }
    solvePattern();
    pattern.prune(patternScepticism);
    pattern.relax(variances.surplus());
    publish(pattern.pruned());
  }

  private boolean loadIfSeen(int customer) {
    if (evidence.seen(customer)) {
      posterior.load(customer, sizes[customer]);
    }
    return evidence.seen(customer);
  }

  private void solvePattern() {
    pattern.clear();
    for (int customer = 0; customer < base.length; customer++) {
      if (loadIfSeen(customer)) {
        posterior.inform(pattern);
      }
    }
    pattern.solve(variances.surplus());
  }

  private void publish(double[] common) {
    estimates.setPattern(common);
    for (int customer = 0; customer < base.length; customer++) {
      if (loadIfSeen(customer)) {
        double scepticism = sizes[customer] > HUGE ? HUGE_SCEPTICISM : 0;
        estimates.setOwnEffects(
            customer,
            posterior.ownEffect(common, Features.CONSTANT),
            posterior.ownEffectIfClear(common, Features.FIRST, scepticism),
            posterior.ownEffectIfClear(common, Features.LAST, scepticism));
      } else {
        estimates.setOwnEffects(customer, 0, 0, 0);
      }
    }
  }

  @Override
  public VisitValues estimates() {
    return estimates;
  }

  @Override
  public double doubt(int customer, RoutePosition role) {
    // The roles are numbered as their own effects are.
    int index = role.index();
    double known = evidence.count(customer, index) / variances.noise(customer, index);
    return 1 / Math.sqrt(1 / variances.own(customer, index) + known);
  }

  /**
   * {@inheritDoc} It is a posterior interval, so choosing the plan by these estimates does not bias
   * it: shrinkage has already discounted the customers that were merely lucky.
   */
  @Override
  public OptionalDouble margin(List<WeightedVisit> sum) {
    // Visits that paid just their base reward say nothing of how large the exceptions are.
    if (fittedSurprises < LEAST_VISITS_FOR_INTERVAL) {
      return OptionalDouble.empty();
    }
    double[] patternWeights = new double[Pattern.SIZE];
    double variance = 0;
    for (Map.Entry<Integer, double[]> weights : weightsByCustomer(sum).entrySet()) {
      posterior.load(weights.getKey(), sizes[weights.getKey()]);
      variance += posterior.split(weights.getValue(), patternWeights);
    }
    variance += pattern.squaredError(patternWeights);
    return OptionalDouble.of(studentQuantile(fittedVisits - PATTERN_FREEDOM) * Math.sqrt(variance));
  }

  private Map<Integer, double[]> weightsByCustomer(List<WeightedVisit> sum) {
    Map<Integer, double[]> byCustomer = new TreeMap<>();
    for (WeightedVisit term : sum) {
      features.fill(visit, term.position(), term.routeSize(), term.arrival());
      double[] weights = byCustomer.computeIfAbsent(term.customer(), c -> new double[visit.length]);
      for (int feature = 0; feature < Features.COUNT; feature++) {
        weights[feature] += term.weight() * visit[feature];
      }
    }
    return byCustomer;
  }

  /** Widens the normal quantile by the first term of Fisher's expansion of Student's t. */
  private static double studentQuantile(long freedom) {
    return NORMAL_QUANTILE * (1 + (NORMAL_QUANTILE * NORMAL_QUANTILE + 1) / (4 * (double) freedom));
  }
}
