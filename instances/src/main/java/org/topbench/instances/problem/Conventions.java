package org.topbench.instances.problem;

import java.util.List;
import org.topbench.instances.units.TimeScale;

/**
 * What an instance's numbers mean to its user.
 *
 * @param scale the unit of its times
 * @param countsVisits whether each reward is 1, since the file has none
 * @param noRoad the time that stands for a leg that cannot be travelled
 * @param vehicleNames what each vehicle is called, if they have names
 */
public record Conventions(
    TimeScale scale, boolean countsVisits, double noRoad, List<String> vehicleNames) {
  static final Conventions PLAIN =
      new Conventions(TimeScale.BARE, false, Double.POSITIVE_INFINITY, List.of());
}
