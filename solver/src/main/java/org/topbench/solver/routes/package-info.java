/**
 * What a route may do and what it costs: the only place where an algorithm meets a constraint.
 * Start at RouteRules and Segment. MergedRoutes answers for joins, Trials for the edits of
 * LinkedRoutes, and Tariff turns the answers into reward.
 */
package org.topbench.solver.routes;
