package org.topbench.solver.search;

import org.topbench.solver.routes.P;

/**
 * The tuned numbers of the search, by what they govern. Those of the penalty are in {@code
 * RoutePrices}. docs/search.md says how they were set.
 */
final class SearchConstants {
  private SearchConstants() {}

  /** One annealing. Its temperatures are in {@link LnsParameters}. */
  static final class Annealing {
    // Iterations at one temperature and penalty. Fewer adapt sooner, but on a noisier share.
    static final int EPOCH = 50;
    // Epochs between exact sums. Fewer cost time; more let rounding add up.
    static final int EPOCHS_PER_RESTART = 256;
    // Mean rewards by which a move may miss and still get local search: time against finds.
    static final double POLISH_MARGIN = 1.8;
    // Share of iterations that only reorder, where place matters: order against choice.
    static final double REORDERING = 0.3;
    // Neighbours that such an iteration may involve. More are bolder, and fail more.
    static final int REORDERING_REACH = 8;

    private Annealing() {}
  }

  /**
   * Which ruin an iteration makes. Each chance is drawn if those above it failed; strings take the
   * rest.
   */
  static final class Ruins {
    // Chance of a path crossover. More spreads good paths, and makes members alike.
    static final double PATH_CROSSOVER = 0.28;
    // Chance of a forced insertion, which reaches new clusters but is seldom accepted.
    static final double FORCED_INSERTION = 0.14;
    // Draws for a visited or an unvisited customer: time against a fitting centre.
    static final int PICK_TRIES = 8;

    private Ruins() {}
  }

  /** How much a ruin removes. More escapes deeper optima, in slower iterations. */
  static final class Removals {
    // Strings, each from another route.
    static final int MOST_STRINGS = 2;
    // Chance that a string spares its middle.
    static final double SPLIT = 0.4;
    // Customers in that middle.
    static final int MOST_KEPT = 4;
    // Stops searched for the one that pays least, where times are looked up.
    static final int DENSE_TRIM_WINDOW = 128;
    // The same, where times are computed.
    static final int SPARSE_TRIM_WINDOW = 32;

    private Removals() {}
  }

  /** A path crossover. Longer paths carry more of the donor, and fit less often. */
  static final class Crossing {
    // Customers taken from the donor.
    static final int LONGEST_PATH = 35;
    // Customers that a path may replace beyond twice its own.
    static final int EXTRA_REPLACED = 10;
    // Draws for a customer at which the two plans part.
    static final int ROOT_TRIES = 10;

    private Crossing() {}
  }

  /** A forced insertion. A larger cluster repays a longer detour, and displaces more. */
  static final class Forcing {
    // Chance that the first customer is sought beside a route, and not anywhere.
    static final double NEARBY = 0.9;
    // Neighbours among which it is sought.
    static final int REACH = 20;
    // Customers that follow it in.
    static final int MOST_FOLLOWERS = 7;
    // Share of its reward that a follower's detour may cost.
    static final double FOLLOWER_PRICE = 0.5;
    // Chance of making room by trimming, rather than by removing strings.
    static final double TRIM = 0.25;
    // Draws for such strings.
    static final int STRING_TRIES = 12;

    private Forcing() {}
  }

  /** Recreate and local search. Wider looks find more, in slower iterations. */
  static final class Rebuilding {
    // Nearest customers kept for each, which bounds every reach.
    static final int NEIGHBOURS = 40;
    // Neighbours of a removed customer that are offered a place.
    static final int AROUND_EJECTED = 8;
    // Neighbours of the ruin's centre that are.
    static final int AROUND_CENTRE = 18;
    // Visited neighbours beside which a place is tried.
    static final int ANCHORS = 6;
    // Routes whose depot legs are tried.
    static final int DEPOT_ROUTES = 6;
    // Places in 256 that are passed over: variety against the cheapest place.
    static final int SKIPPED_OF_256 = 10;
    // Chance of inserting by reward, and not at random: greed against variety.
    static final double BY_PRIZE = 0.65;
    // From 0 to 1, how far a detour that fits may cost more than it pays.
    static final double BOLDNESS = 0.5;
    // Neighbours that local search tries.
    static final int NEAREST = 8;
    // Customers in an or-opt move.
    static final int LONGEST_MOVED = 4;
    // Share of the trip between the depots that is taken to collect nothing. More makes length
    // dearer.
    static final double LOST_SHARE_OF_DIRECT_TRIP = 0.5;

    private Rebuilding() {}
  }

  /** The population. Variety pays in long runs, and slows short ones. */
  static final class Breeding {
    // The alpha of a first member's savings.
    static final double SAVINGS_ALPHA = 0.9;
    // Its beta.
    static final double SAVINGS_BETA = 0.3;
    // Chance that a first member heads for random customers, rather than using savings.
    static final double SCATTERED = 0.6;
    // Such customers in a route.
    static final int MOST_WAYPOINTS = 3;
    // Draws for them.
    static final int WAYPOINT_TRIES = 12;
    // Chance that a child takes routes from a second parent.
    static final double CROSSOVER = 0.65;
    // Otherwise, the chance that one of its routes starts anew.
    static final double MUTATION = 0.47;
    // Children of a generation, as a share of the members. Fewer select more often.
    static final double OFFSPRING_SHARE = 0.4;
    // Share of their legs in which survivors differ at first. It falls to 0.
    static final double FIRST_SPACING = 0.45;
    // Share of the members that are left at the end.
    static final double LAST_POPULATION_SHARE = 0.22;
    // Price of length in selection, as a share of reward / (m × tmax). It favours slack.
    static final double FITNESS_LENGTH_PRICE = 0.1;

    // The least chance that an annealing settles a higher tier of rewards anew, which undoes the
    // lower.
    static final double HIGHER_TIER = 0.4;

    private Breeding() {}
  }

  /** Large plans. The shares of the budget that are not named here go to the crossover. */
  static final class Large {
    // Customers up to which the ordinary search is used.
    static final int CUSTOMERS = (int) P.g("large", 405);
    // Visits below which it is.
    static final int VISITS = (int) P.g("lvisits", 120);
    // A prize of this share of a plan also calls for it, if the plan lacks that customer.
    static final double DECISIVE_SHARE = 0.1;
    // Rough iterations a second, which turn time into work.
    static final double RATE = 200_000;
    // Entries of a matrix of times that an iteration repays.
    static final double TIMES_PER_ITERATION = 20;
    // Share of the budget for coarse maps: the choice of regions against the detail.
    static final double OUTLINING = P.g("coarse", 0.25);
    // Share for the founders' annealings.
    static final double FOUNDING = P.g("founding", 0.37);
    // Share for the last annealing, which makes the routes fit.
    static final double FINISHING = P.g("polishing", 0.06);
    // A founder's iterations for each visit: good founders against many.
    static final double ITERATIONS_PER_VISIT = P.g("pervisit", 8);
    // Founders at most. Beyond that each gets more iterations.
    static final int MOST_MEMBERS = (int) P.g("members", 200);
    // A founder's first temperature, as a share of the parameter. More forgets the outline.
    static final double FOUNDER_HEAT = P.g("hot", 0.6);
    // The same for the last annealing. More undoes what was bred.
    static final double FINAL_HEAT = P.g("phot", 0.15);
    // Its last temperature, as a share of the parameter. Heat costs a little at every visit.
    static final double FINAL_COLD = 0.25;
    // Share of the last annealing after which a penalty draws routes within tmax.
    static final double FINAL_CLOSING = 0.8;
    // The same, for an annealing that has the whole budget.
    static final double LONE_CLOSING = 0.95;
    // The first margin where no map gives one, as a share of reward / (m × tmax).
    static final double MARGIN_PER_DENSITY = 0.6;
    // How fast the margin moves, in as many iterations as there are visits. Faster would swing.
    static final double STEERING = 0.3;
    // Percent by which length gets dearer for each percent beyond tmax, as an annealing starts.
    static final double FIRST_STIFFNESS = 5;
    // The same as it ends. Stiff prices keep routes near tmax, and bar exchanges.
    static final double LAST_STIFFNESS = 50;
    // The most stiffness for each visit of a route.
    static final double STIFFNESS_PER_VISIT = 0.4;
    // Visits of a route above which tails are not swapped, and reversals are limited.
    static final int LONG_ROUTE = 500;
    // Stops in such a reversal.
    static final int LONGEST_REVERSAL = 1000;
    // Chance that a ruin is a few stops on from the last: the cache against an even spread.
    static final double WALK = 0.9;
    // Stops in such a step.
    static final int LONGEST_STEP = 8;
    // Visited neighbours below which a customer is also tried beside the latest edits.
    static final int FEW_ANCHORS = 2;
    // Edited nodes that are looked at for that.
    static final int EDITED_ANCHORS = 24;
    // One insertion in so many tries the depot legs.
    static final int DEPOT_RARITY = 32;
    // A repair drops customers together that pay up to this many times what the worst does.
    static final double SHED_TOGETHER = 1.1;
    // After a best plan is copied, none is for an iteration for each so many customers.
    static final int CUSTOMERS_PER_PAUSED_ITERATION = 8;

    private Large() {}
  }

  /** A coarse map, on which regions are customers. Finer maps are truer, and slower to search. */
  static final class Coarsening {
    // A map's iterations for each visit of a plan: well-searched maps against many.
    static final double ITERATIONS_PER_VISIT = P.g("mapit", 6);
    // Iterations for each customer below which making a map would take most of its time.
    static final double LEAST_ITERATIONS_PER_CUSTOMER = 0.2;
    // Regions for each square root of a map's iterations.
    static final double REGIONS_PER_ROOT = P.g("regions", 1.8);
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
    // The price by which regions are thinned out, as a share of the estimated margin.
    static final double PRICE = P.g("cprice", 1);
    // The most by which its logarithm differs from one map to another, for variety.
    static final double PRICE_NOISE = P.g("cnoise", 0.5);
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
    static final double PRICE_DOUBT = 0.6 * P.g("prune", 1);
    // Neighbours to which a subtour is first tried to be joined.
    static final int NEAREST = (int) P.g("near", 8);
    // Customers of a subtour that are tried, beside those at new edges.
    static final int SCANNED = (int) P.g("scan", 100000);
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

  /** How a budget is split: many short annealings against a few thorough ones. */
  static final class Pacing {
    // Iterations spent on finding how large and how rich a plan is.
    static final int SCOUTING_ITERATIONS = 200;
    // Seconds of a run for each pair of customers, below which it makes no savings list.
    static final double SECONDS_PER_PAIR = P.g("pair", 12e-6);
    // How many times faster than in its scouting a search is expected to get in a new JVM.
    static final double WARMING = P.g("warming", 3);
    // Seconds after which a JVM has its full speed, however slowly it began.
    static final double WARM_SECONDS = 1;
    // Rough iterations a second with a matrix, which turn time into work.
    static final double DENSE_RATE = 200_000;
    // The same without one.
    static final double SPARSE_RATE = 60_000;
    // The shortest annealing, in iterations for each visit of a plan.
    static final double LEAST_ITERATIONS_PER_VISIT = 3.4;
    // Annealings beyond which more work buys longer ones too.
    static final double BALANCE = 80;
    // Annealings per thread below which one long one does better.
    static final double FEWEST_ANNEALINGS = 8;
    // Iterations per visit below which an annealing starts cooler.
    static final double FULL_HEAT_ITERATIONS_PER_VISIT = 2;
    // Members for each square root of the annealings.
    static final double MEMBERS_PER_ROOT = 1.8;
    // Members at most. Selection takes their square.
    static final int MOST_MEMBERS = 200;

    private Pacing() {}
  }
}
