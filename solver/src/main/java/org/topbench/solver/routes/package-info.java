/**
 * What a route may do and what it costs: the only place where an algorithm meets a constraint.
 * Start at RouteRules. MergedRoutes answers for joins, LinkedRoutes for insertions, removals and
 * reversals, and RoutePrices turns the answers into reward.
 */
package org.topbench.solver.routes;
