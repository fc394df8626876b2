package org.topbench.solver.search.large;

/**
 * The tuned numbers of {@link LargeSearch}, by what they govern. docs/large-instances.md says how
 * they were set.
 */
final class LargeConstants {
  private LargeConstants() {}

  /** Large plans. The shares of the budget that are not named here go to the crossover. */
  static final class Large {
    // Customers up to which the ordinary search is used.
    static final int CUSTOMERS = 405;
    // Visits below which it is.
    static final int VISITS = 120;
    // Visits of a route below which it is short: hard to fit to tmax, and well served by a penalty.
    static final int SHORT_ROUTE = 60;
    // Types of vehicle above which their depots would swamp a map.
    static final int MOST_TYPES = 64;
    // Visits below which it is also used for short routes.
    static final int VISITS_ON_SHORT_ROUTES = 1500;
    // Share of the budget for finding the price of load, where there is one.
    static final double PILOT = 0.06;
    // A prize of this share of a plan also calls for it, if the plan lacks that customer.
    static final double DECISIVE_SHARE = 0.1;
    // Unless the trips to all such take no more than this share of tmax.
    static final double EASY_SHARE = 0.4;
    // Rough iterations a second, which turn time into work.
    static final double RATE = 200_000;
    // Entries of a matrix of times that an iteration repays.
    static final double TIMES_PER_ITERATION = 20;
    // Share of the budget for coarse maps: the choice of regions against the detail.
    static final double OUTLINING = 0.25;
    // Share for the founders' annealings.
    static final double FOUNDING = 0.37;

    // A founder's iterations for each visit: good founders against many.
    static final double ITERATIONS_PER_VISIT = 8;
    // Founders at most. Beyond that each gets more iterations.
    static final int MOST_MEMBERS = 200;
    // A founder's first temperature, as a share of the parameter. More forgets the outline.
    static final double FOUNDER_HEAT = 0.6;

    // The last annealing's last temperature, as a share of the parameter. Heat costs a little at
    // every visit.
    static final double FINAL_COLD = 0.25;

    // The least margin to begin with, as a share of reward / (m × tmax).
    static final double MARGIN_PER_DENSITY = 0.7;
    // How fast the margin moves, in as many iterations as there are visits. Faster would swing.
    static final double STEERING = 0.3;
    // Percent by which length gets dearer for each percent beyond tmax, as an annealing starts.
    static final double FIRST_STIFFNESS = 5;
    // The same as it ends. Stiff prices keep routes near tmax, and bar exchanges.
    static final double LAST_STIFFNESS = 50;
    // The most stiffness for each visit of a route.
    static final double STIFFNESS_PER_VISIT = 0.4;

    private Large() {}
  }

  /**
   * The last annealing of a large plan, which makes its routes fit.
   *
   * @param share its share of the budget
   * @param heat its first temperature, as a share of the parameter. More undoes what was bred.
   * @param closing the share of the budget at whose end a penalty draws the routes within tmax
   */
  record Finishing(double share, double heat, double closing) {
    static final Finishing LONG_ROUTES = new Finishing(0.06, 0.15, 0.03);
    static final Finishing SHORT_ROUTES = new Finishing(0.2, 0.25, 0.18);
  }

  /** A coarse map, on which regions are customers. Finer maps are truer, and slower to search. */
  static final class Coarsening {
    // A search's iterations for each visit of a plan: good outlines against many.
    static final double ITERATIONS_PER_VISIT = 6;
    // Maps at most. Beyond that each is searched several times.
    static final int MOST_MAPS = 8;
    // Iterations for each customer below which making a map would take most of its time.
    static final double LEAST_ITERATIONS_PER_CUSTOMER = 0.2;
    // Regions for each square root of a map's iterations.
    static final double REGIONS_PER_ROOT = 1.8;
    // Regions at most. A map must be small enough for the ordinary search.
    static final int MOST_REGIONS = 300;
    // The mean region's customers, at least.
    static final int LEAST_CUSTOMERS = 3;
    // A region of this many times the mean's customers is split first: its path takes their square.
    static final int CROWDED = 4;
    // Customers of a region from which the time to another region is measured.
    static final int GATES = 8;
    // How much longer a region's path is than an annealed one.
    static final double OVERESTIMATE = 1.15;
    // What a map's times are multiplied by. Below 1 it tries regions that only just fit.
    static final double STRETCH = 0.97;
    // The most by which that differs from one map to another, since its true value is unknown.
    static final double STRETCH_NOISE = 0.04;
    // The price by which regions are thinned out, as a share of the estimated margin.
    static final double PRICE = 1;
    // The most by which its logarithm differs from one map to another, for variety.
    static final double PRICE_NOISE = 0.5;
    // The margin is sought within this factor of reward / (m × tmax).
    static final double PRICE_RANGE = 100;
    // Steps of that search.
    static final int BISECTIONS = 12;

    private Coarsening() {}
  }

  /** The edge assembly crossover of large plans. */
  static final class Assembly {
    // Cycles of which the best is taken: choice against speed.
    static final int BATCH = 30;
    // Share by which length may cost more or less than the margin. Cycles that lose even so are
    // skipped.
    static final double PRICE_DOUBT = 0.8;
    // Neighbours to which a subtour is first tried to be joined.
    static final int NEAREST = 8;
    // Customers of a subtour that are tried, beside those at new edges.
    static final int SCANNED = 500;
    // The stiffness of prices in the first generation, as in an annealing.
    static final double FIRST_STIFFNESS = 10;
    // The same in the last.
    static final double LAST_STIFFNESS = 200;
    // The least share of that rise for a generation.
    static final double MATURING = 0.01;
    // Share by which the margin follows the members' in a generation.
    static final double STEERING = 0.1;
    // The factor within which it stays, since members cannot always get shorter.
    static final double MARGIN_RANGE = 2;
    // The factor by which a member takes more or fewer cycles, to keep pace with the budget.
    static final double HASTE = 1.3;
    // Share of the members that improve, at or below which the worst leave.
    static final double STALLED_SHARE = 0.15;
    // Share that then leaves.
    static final double CULLED_SHARE = 0.05;

    private Assembly() {}
  }
}
