package org.topbench.solver.parameters;

/** What an algorithm makes use of, beside its own parameters. */
public enum Trait {
  /** Its result depends on the seed. */
  SEEDED,
  /** It takes a budget in iterations. */
  ITERATIVE,
  /** It takes a budget in seconds. */
  TIMED,
  /** It can use several threads. */
  PARALLEL,
  /** A shorter run is the beginning of a longer one, so one run serves several budgets. */
  RESUMABLE,
  /** It learns the rewards, from a black box or from a log of past visits. */
  LEARNING
}
