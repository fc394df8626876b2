package org.topbench.solver.routes;

/** The prices of {@link ScheduledRoutes}, whose penalty is on their excess. */
final class ExcessPrices extends RoutePrices {
  private final ScheduledRoutes routes;

  private ExcessPrices(RouteRules rules, ScheduledRoutes routes, double lengthPrice) {
    super(rules, routes, lengthPrice);
    this.routes = routes;
  }

  /** Keeps this class unloaded for the plain problem, whose calls then need no dispatch. */
  static RoutePrices create(RouteRules rules, LinkedRoutes routes, double lengthPrice) {
    return new ExcessPrices(rules, (ScheduledRoutes) routes, lengthPrice);
  }

  private double ofChange(int r, double length, double newExcess) {
    return ofLength(r, length)
        + ofRisk(r, length)
        + ofExcess(newExcess)
        - ofExcess(routes.excess(r));
  }

  @Override
  public double ofEdits(int r) {
    return ofLength(r, routes.length(r) - routes.oldLength(r))
        + ofExcess(routes.excess(r))
        - ofExcess(routes.oldExcess(r));
  }

  @Override
  public double ofInsertion(int customer, int after) {
    return ofChange(
        routes.routeOf(after), routes.detour(customer, after), routes.excessWith(customer, after));
  }

  /** Ignoring windows would put a customer at any time of day, so they always count. */
  @Override
  public double ofPlace(int customer, int from, int to, int r, double strictness) {
    double inward = routes.inward(from, customer);
    double outward = routes.time(customer, to);
    double added = routes.addedExcess(customer, from, to, r, inward, outward);
    double detour = inward + outward - routes.leg(from);
    return ofLength(r, detour) + penalty() * added + strictness * ofRisk(r, detour);
  }

  @Override
  public double ofRemoval(int customer) {
    return ofChange(
        routes.routeOf(customer),
        -routes.saving(customer),
        routes.excessOfJoined(routes.previous(customer), routes.next(customer)));
  }

  @Override
  public boolean tailSwapPays(int a, int b) {
    int r = routes.routeOf(a);
    int s = routes.routeOf(b);
    double change =
        routes.time(a, routes.next(b))
            + routes.time(b, routes.next(a))
            - routes.leg(a)
            - routes.leg(b);
    if (change > -leastGain() || !routes.areAlike(r, s)) {
      return false;
    }
    double growth =
        routes.lengthTo(a)
            + routes.time(a, routes.next(b))
            + (routes.length(s) - routes.lengthTo(routes.next(b)))
            - routes.length(r);
    return ofChange(r, growth, routes.excessOfJoined(a, routes.next(b)))
            + ofChange(s, change - growth, routes.excessOfJoined(b, routes.next(a)))
        < 0;
  }

  @Override
  public boolean relocationPays(
      int first, int last, boolean forward, int target, double shed, double taken) {
    int r = routes.routeOf(first);
    int s = routes.routeOf(target);
    return (r == s || ofRisk(r, -shed) + ofRisk(s, taken) <= 0)
        && routes.excessOfMove(first, last, forward, target) <= 0;
  }
}
