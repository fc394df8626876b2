package org.topbench.bench.tuning;

import java.util.List;
import java.util.Random;

/**
 * A parameter with listed values.
 *
 * @param ordered whether neighbours in the list are alike, as sorted numbers are
 */
record Choices(String name, List<String> values, boolean ordered) implements Dimension {
  @Override
  public String describe() {
    return String.join(" or ", values);
  }

  @Override
  public boolean contains(String value) {
    return values.contains(value);
  }

  @Override
  public String at(double share) {
    return values.get((int) (share * values.size()));
  }

  @Override
  public String near(String value, double spread, Random random) {
    if (ordered) {
      double place =
          values.indexOf(value) + Math.max(1, spread * values.size()) * random.nextGaussian();
      return values.get((int) Math.max(0, Math.min(values.size() - 1, Math.round(place))));
    }
    // Unlike a number, a category cannot move a little, so it moves more often than the spread.
    return random.nextDouble() < Math.sqrt(spread) ? at(random.nextDouble()) : value;
  }

  @Override
  public double distance(String first, String second) {
    if (ordered) {
      return Math.abs(values.indexOf(first) - values.indexOf(second)) / (double) values.size();
    }
    return first.equals(second) ? 0 : 1;
  }
}
