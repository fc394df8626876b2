package org.topbench.instances.units;

import java.util.Optional;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Unit;

/**
 * The unit of an instance's times. Under a bare tmax there is none, and no number is converted.
 * Under a tmax with a unit, every time becomes seconds.
 *
 * @param limit tmax as it was written
 */
public record TimeScale(TimeSpan limit) {
  public static final TimeScale BARE = new TimeScale(TimeSpan.bare(0));

  public boolean inSeconds() {
    return limit.hasUnit();
  }

  /**
   * Returns what turns times that state no unit into the instance's. They share that of tmax.
   *
   * @param what the times, for a message
   * @param advice how the user can state their unit
   */
  public double ofBare(TextFile file, String what, String advice) {
    if (!inSeconds()) {
      return 1;
    }
    if (limit.units().size() > 1) {
      throw file.fault("the unit of " + what + " is unknown; " + advice);
    }
    Unit unit = limit.units().get(0);
    file.warn("took " + what + " to be in " + unit + ", as tmax is; otherwise " + advice);
    return unit.size();
  }

  /**
   * Returns the distance that is covered in one of the instance's units of time.
   *
   * @param length the distances' unit, if they state one
   * @param advice how the user can state it
   */
  public double speed(TextFile file, Optional<Speed> given, Optional<Unit> length, String advice) {
    if (given.isEmpty() && inSeconds()) {
      throw file.fault("tmax has a unit, so distances need a speed, such as --speed 4km/h");
    }
    Speed speed = given.orElse(Speed.bare(1));
    if (speed.length().isEmpty()) {
      return speed.value() / ofBare(file, "the speed's time", "write it as in --speed 4km/h");
    }
    if (!inSeconds()) {
      throw file.fault("--speed has a unit, so tmax needs one too, as in --tmax 2h");
    }
    if (length.isEmpty()) {
      file.warn(
          "took the distances to be in "
              + speed.length().get()
              + ", as --speed is; otherwise "
              + advice);
    }
    return speed.value() / length.orElse(speed.length().get()).size();
  }

  /** Returns the same unit, for another limit in the instance's unit. */
  public TimeScale reaching(double longest) {
    return new TimeScale(new TimeSpan(longest, limit.units()));
  }
}
