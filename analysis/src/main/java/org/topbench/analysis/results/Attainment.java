package org.topbench.analysis.results;

import java.util.Arrays;
import java.util.List;
import org.topbench.analysis.records.Configuration;

/**
 * On how many instances a configuration reaches the reference value.
 *
 * @param byMean those on which the mean of the seeds reaches it
 * @param byBestSeed those on which some seed reaches it
 * @param perSeed the number that a single seed reaches, on average
 */
public record Attainment(int byMean, int byBestSeed, double perSeed) {
  /** In gap points. It absorbs the rounding of fractional rewards. */
  public static final double TOLERANCE = 1e-7;

  public static Attainment of(
      Results results, Configuration configuration, List<String> instances) {
    int byMean =
        (int)
            Arrays.stream(results.gaps(configuration, instances))
                .filter(gap -> gap <= TOLERANCE)
                .count();
    int byBestSeed = 0;
    double perSeed = 0;
    List<List<Sample>> samples = results.samples(configuration, instances);
    for (int index = 0; index < instances.size(); index++) {
      String instance = instances.get(index);
      long reached =
          samples.get(index).stream()
              .filter(run -> results.gap(configuration.blackBox(), instance, run) <= TOLERANCE)
              .count();
      if (reached > 0) {
        byBestSeed++;
        perSeed += (double) reached / samples.get(index).size();
      }
    }
    return new Attainment(byMean, byBestSeed, perSeed);
  }
}
