package org.topbench.solver.search;

/** How large the plans are that a thread's moves work on, which decides what they can afford. */
enum PlanSize {
  /** Up to some hundred visits, with a penalty that keeps routes near tmax. */
  ORDINARY,
  /** Many visits, under {@link org.topbench.solver.routes.SmoothPrices}. */
  LARGE,
  /** Large, with routes so long that no move may walk all of one. */
  LONG_ROUTES;

  boolean large() {
    return this != ORDINARY;
  }
}
