package org.topbench.analysis.results;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.RunRecord;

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

  /** Returns whether two rewards are the same but for that. */
  public static boolean meets(double reference, double reward) {
    return Math.abs(RunRecord.gapPercent(reference, reward)) <= TOLERANCE;
  }

  public static Attainment of(Cohort cohort, Configuration configuration) {
    References references = cohort.results().references();
    double[] shares =
        cohort.means(
            configuration,
            (instance, run) ->
                references.gap(configuration.blackBox(), instance, run) <= TOLERANCE ? 1 : 0);
    double[] gaps = cohort.overInstances().gaps(configuration);
    return new Attainment(
        (int) Arrays.stream(gaps).filter(gap -> gap <= TOLERANCE).count(),
        (int) Arrays.stream(shares).filter(share -> share > 0).count(),
        StatUtils.sum(shares));
  }
}
