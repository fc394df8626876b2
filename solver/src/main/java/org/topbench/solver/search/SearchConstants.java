package org.topbench.solver.search;

/**
 * The tuned numbers of the search, by what they govern. Those of a single move or price are in its
 * class. docs/search.md says how they were set.
 */
public final class SearchConstants {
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
    // Left-over time of a large plan goes to customers that earn more than this share of the
    // margin.
    static final double LEAST_TOPPING_SHARE = 0.2;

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
    // Strings, each from another route. More escape deeper optima, in slower iterations.
    static final int MOST_STRINGS = 2;
    // Chance that a large plan's ruin is a few stops on from the last: the cache against an even
    // spread.
    static final double WALK = 0.9;
    // Stops in such a step.
    static final int LONGEST_STEP = 8;

    private Ruins() {}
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

  /** Recreate. */
  public static final class Rebuilding {
    // Nearest customers kept for each, which bounds every reach.
    static final int NEIGHBOURS = 40;

    // Chance of inserting by reward, and not at random: greed against variety.
    static final double BY_PRIZE = 0.65;
    // From 0 to 1, how far a detour that fits may cost more than it pays.
    static final double BOLDNESS = 0.5;

    // Share of the trip between the depots that is taken to collect nothing. More makes length
    // dearer.
    public static final double LOST_SHARE_OF_DIRECT_TRIP = 0.5;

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
    // Chance that two of its vehicles exchange their routes instead, where vehicles are unlike.
    static final double VEHICLE_EXCHANGE = 0.2;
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

    // Chance that a lower tier starts with another customer of the higher ones forced in.
    static final double TIER_EXCHANGE = 0.4;

    private Breeding() {}
  }

  /** How a budget is split: many short annealings against a few thorough ones. */
  static final class Pacing {
    // Iterations spent on finding how large and how rich a plan is.
    static final int SCOUTING_ITERATIONS = 200;
    // Seconds of a run for each pair of customers, below which it makes no savings list.
    static final double SECONDS_PER_PAIR = 12e-6;

    // Seconds after which a JVM has its full speed, however slowly it began.
    static final double WARM_SECONDS = 1;
    // Rough iterations a second with a matrix, which turn time into work.
    static final double DENSE_RATE = 200_000;
    // The same without one.
    static final double SPARSE_RATE = 60_000;
    // The share of those rates where most customers have windows.
    static final double PACE_UNDER_WINDOWS = 0.4;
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
