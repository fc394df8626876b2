package org.topbench.solver.moves;

import org.topbench.solver.routes.Network;

/**
 * How far the moves look, which a run chooses once from its rules and the size of its plans. Wider
 * looks find more, in slower iterations.
 */
public final class MoveSettings {
  /** Visits of a route above which no move may walk all of it. */
  private static final int LONG_ROUTE = 500;

  /**
   * Whether prices rise smoothly at the limits, as in a large plan, and no move need keep to them.
   */
  public final boolean smooth;

  /** Whether windows, more than distances, decide where a customer belongs. */
  public final boolean byTime;

  /** Neighbours of a removed customer that are offered a place, and those of the ruin's centre. */
  public final int aroundEjected;

  public final int aroundCentre;

  /**
   * Iterations after a best plan is copied, in which none is, since that takes longer than finding
   * it.
   */
  public final int keepingPause;

  /** Chance that a ruin follows on from the last: the cache against an even spread. */
  public final double walk;

  /** Chance that a neighbour gives a second string of one route, which may pass an area twice. */
  final double sameRoute;

  /** Stops searched for the one that pays least. */
  final int trimWindow;

  /** The latest edits beside which a customer with few visited neighbours is tried. */
  final int editedAnchors;

  /**
   * One insertion in so many tries the depot legs. In a large plan an anchor finds most of those.
   */
  final int depotRarity;

  /** Stops in a reversal, where those are limited. Tails are then not swapped. */
  final int longestReversal;

  private MoveSettings(Network network, boolean large, double visitsPerRoute) {
    smooth = large;
    byTime = network.rules().mostlyWindows();
    aroundEjected = byTime ? 4 : 8;
    aroundCentre = byTime ? 12 : 18;
    walk = large ? 0.9 : 0;
    sameRoute = byTime ? 0.2 : 0;
    keepingPause = large ? network.customers() / 8 : 0;
    trimWindow = network.dense() ? 128 : 32;

    editedAnchors = large ? 24 : 0;
    depotRarity = large ? 32 : 1;
    longestReversal = visitsPerRoute > LONG_ROUTE ? 1000 : Integer.MAX_VALUE;
  }

  /** For plans whose routes a penalty keeps near their limits. */
  public static MoveSettings ordinary(Network network) {
    return new MoveSettings(network, false, 0);
  }

  public static MoveSettings large(Network network, double visitsPerRoute) {
    return new MoveSettings(network, true, visitsPerRoute);
  }
}
