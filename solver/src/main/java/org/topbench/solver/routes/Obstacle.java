package org.topbench.solver.routes;

/** What keeps a vehicle from serving a customer, even on a route of its own. */
enum Obstacle {
  DEMAND("its demand is more than the capacity"),
  WINDOW("it closes before a vehicle can get there"),
  DEADLINE("a route through it cannot end within tmax, or before the end depot closes"),
  NONE("");

  private final String words;

  Obstacle(String words) {
    this.words = words;
  }

  String words() {
    return words;
  }
}
