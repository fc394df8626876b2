package org.topbench.instances.formats;

import java.nio.file.Path;
import java.util.Optional;
import org.topbench.instances.text.TextOptions;
import org.topbench.solver.model.InvalidInputException;

/**
 * What the user adds to an instance file, or changes in it.
 *
 * @param vehicles the number of routes
 * @param tmax the limit on each route's time
 * @param speed the distance covered in one unit of time
 * @param start the name of the place where routes start
 * @param end the name of the place where routes end
 * @param openEnd whether routes end at their last customer
 * @param matrix a file of travel times, which replace those from coordinates
 * @param text how to read text where its content leaves that open
 */
public record ReadOptions(
    Optional<Integer> vehicles,
    Optional<Double> tmax,
    Optional<Double> speed,
    Optional<String> start,
    Optional<String> end,
    boolean openEnd,
    Optional<Path> matrix,
    TextOptions text) {
  private static final double MIN_SPEED = 1e-9;

  /** Takes each file as it is. */
  public static final ReadOptions NONE =
      new ReadOptions(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          false,
          Optional.empty(),
          TextOptions.DETECT);

  /** Refuses values that no instance could take. */
  public ReadOptions {
    require(vehicles.orElse(1) >= 1, "--vehicles must be at least 1");
    require(tmax.map(t -> t >= 0 && Double.isFinite(t)).orElse(true), "--tmax must be 0 or more");
    require(
        speed.map(s -> s >= MIN_SPEED && Double.isFinite(s)).orElse(true),
        "--speed must be 1e-9 or more");
    require(!openEnd || end.isEmpty(), "--end and --open-end exclude each other");
  }

  /** Returns the options that a table of places cannot do without. */
  public static ReadOptions ofLimits(int vehicles, double tmax) {
    return new ReadOptions(
        Optional.of(vehicles),
        Optional.of(tmax),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        false,
        Optional.empty(),
        TextOptions.DETECT);
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new InvalidInputException(message);
    }
  }
}
