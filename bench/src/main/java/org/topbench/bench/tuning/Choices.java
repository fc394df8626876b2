package org.topbench.bench.tuning;

import java.util.List;
import java.util.Random;

/** A categorical parameter: its values have no order. */
record Choices(String name, List<String> values) implements Dimension {
  @Override
  public String describe() {
    return String.join(",", values);
  }

  @Override
  public boolean contains(String value) {
    return values.contains(value);
  }

  @Override
  public String at(double share) {
    return values.get((int) (share * values.size()));
  }

  /** Unlike a number, a choice cannot move a little, so it moves more often than the spread. */
  @Override
  public String near(String value, double spread, Random random) {
    return random.nextDouble() < Math.sqrt(spread) ? at(random.nextDouble()) : value;
  }

  @Override
  public double distance(String first, String second) {
    return first.equals(second) ? 0 : 1;
  }
}
