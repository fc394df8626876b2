package org.topbench.bench.tuning;

import java.util.Random;

/** One parameter that the tuner may vary. Its values are text, as they are stored. */
interface Dimension {
  String name();

  /** Returns the values in words, for messages and the stored plan. */
  String describe();

  boolean contains(String value);

  /** Returns the value that lies a share of the way, from 0 to below 1, through all values. */
  String at(double share);

  /** Draws a value near another. A spread of 1 is about as wide as the whole dimension. */
  String near(String value, double spread, Random random);

  /** Returns a Euclidean distance between two values, which is 1 from end to end. */
  double distance(String first, String second);
}
