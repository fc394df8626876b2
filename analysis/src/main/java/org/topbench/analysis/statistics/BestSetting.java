package org.topbench.analysis.statistics;

/**
 * The best of a parameter's ordered values, and how sure that is. All three are positions.
 *
 * @param best the value with the lowest mean
 * @param from the low end of a 95% bootstrap interval for which value is best
 * @param to its high end
 */
public record BestSetting(int best, int from, int to) {
  /** Takes results by the parameter's value, then by instance, where lower is better. */
  public static BestSetting of(double[][] results) {
    int instances = results[0].length;
    // Values that tie for the best all belong inside the interval, so each end has its own rule.
    Interval lowest = Bootstrap.of(instances, drawn -> winner(results, drawn, false));
    Interval highest = Bootstrap.of(instances, drawn -> winner(results, drawn, true));
    int best = (int) lowest.estimate();
    if (instances < 2) {
      return new BestSetting(best, 0, results.length - 1);
    }
    return new BestSetting(
        best,
        Math.min(best, (int) Math.floor(lowest.low())),
        Math.max((int) highest.estimate(), (int) Math.ceil(highest.high())));
  }

  private static int winner(double[][] results, int[] drawn, boolean lastOfEquals) {
    int winner = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int value = 0; value < results.length; value++) {
      double sum = 0;
      for (int instance : drawn) {
        sum += results[value][instance];
      }
      double total = Samples.snap(sum);
      if (total < lowest || (lastOfEquals && total == lowest)) {
        lowest = total;
        winner = value;
      }
    }
    return winner;
  }
}
