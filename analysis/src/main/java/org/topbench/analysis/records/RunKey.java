package org.topbench.analysis.records;

/**
 * A run's identity. Two rows with the same key are the same run.
 *
 * @param instance the instance's name
 * @param configuration what is run on it
 * @param seed the seed, which configurations share so that they can be compared in pairs
 */
public record RunKey(String instance, Configuration configuration, long seed) {
  /** Names, values and seeds all count upward, and collide under the usual multiplier of 31. */
  private static final int SPREAD = 0x9E3779B1;

  @Override
  public int hashCode() {
    int hash = instance.hashCode() * SPREAD + configuration.hashCode();
    return hash * SPREAD + Long.hashCode(seed);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RunKey key
        && seed == key.seed
        && instance.equals(key.instance)
        && configuration.equals(key.configuration);
  }

  @Override
  public String toString() {
    return instance + ", " + configuration + ", seed " + seed;
  }
}
