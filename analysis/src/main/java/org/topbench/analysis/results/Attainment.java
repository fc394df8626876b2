package org.topbench.analysis.results;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.topbench.analysis.records.Configuration;

/**
 * On how many instances a configuration reaches the reference value.
 *
 * @param byMean those on which the mean of the seeds reaches it
 * @param byBestSeed those on which some seed reaches it
 * @param perSeed the number that a single seed reaches, on average
 */
public record Attainment(int byMean, int byBestSeed, double perSeed) {
  /** In percentage points. It absorbs the rounding of fractional rewards. */
  public static final double TOLERANCE = 1e-7;

  public static Attainment of(Cohort cohort, Configuration configuration) {
    References references = cohort.results().references();
    double[] shares =
        cohort.means(
            configuration,
            (instance, run) ->
                references.gap(configuration.blackBox(), instance, run) <= TOLERANCE ? 1 : 0);
    return new Attainment(
        (int)
            Arrays.stream(cohort.on(cohort.instances()).gaps(configuration))
                .filter(gap -> gap <= TOLERANCE)
                .count(),
        (int) Arrays.stream(shares).filter(share -> share > 0).count(),
        StatUtils.sum(shares));
  }
}
