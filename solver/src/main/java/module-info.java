/** Solvers for the Team Orienteering Problem. Start at {@link org.topbench.solver.Solver}. */
module org.topbench.solver {
  exports org.topbench.solver;
  exports org.topbench.solver.budget;
  exports org.topbench.solver.kit;
  exports org.topbench.solver.model;
  exports org.topbench.solver.parameters;
  exports org.topbench.solver.rewards;
  exports org.topbench.solver.sampling;
  exports org.topbench.solver.times;
}
