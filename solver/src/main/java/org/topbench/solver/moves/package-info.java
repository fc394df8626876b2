/**
 * The moves that polish, repair and search share: one cheapest Insertion, one Removal and one
 * LocalSearch. They work on a Workspace, as far as its MoveSettings let them.
 */
package org.topbench.solver.moves;
