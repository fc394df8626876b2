package org.topbench.solver.model;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/**
 * A reward that no plan of an instance can pass.
 *
 * @param relaxed the rules that it holds only loosely or not at all, so that it may be weak
 */
public record UpperBound(double value, Set<Rule> relaxed) {
  public UpperBound {
    relaxed = Collections.unmodifiableSet(new TreeSet<>(relaxed));
  }
}
