/** What a route is worth: by its rewards, by the places of its visits, or under risk. */
package org.topbench.solver.objective;
