package org.topbench.instances.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.topbench.instances.text.Column;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.TextOptions;
import org.topbench.instances.text.Unit;
import org.topbench.instances.units.Speed;
import org.topbench.instances.units.TimeSpan;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.Metric;

/**
 * What the user adds to an instance file, or changes in it.
 *
 * @param vehicles the number of routes
 * @param tmax the limit on each route's time
 * @param capacity the limit on each route's demands
 * @param fleet a table of the vehicles
 * @param speed the distance covered in one unit of time
 * @param start the name of the place where routes start
 * @param end the name of the place where routes end
 * @param openEnd whether routes end at their last customer
 * @param matrix a file of travel times, which replace those from coordinates
 * @param matrixUnit the unit of that file's entries, where it states none
 * @param sheet the sheet of a workbook that holds the places
 * @param text how to read text where its content leaves that open
 * @param rounding how straight lines are rounded, in place of the format's own rule
 */
public record ReadOptions(
    Optional<Integer> vehicles,
    Optional<TimeSpan> tmax,
    Optional<Double> capacity,
    Optional<Path> fleet,
    Optional<Speed> speed,
    Optional<String> start,
    Optional<String> end,
    boolean openEnd,
    Optional<Path> matrix,
    Optional<Unit> matrixUnit,
    Optional<String> sheet,
    TextOptions text,
    Optional<Metric> rounding) {
  /** The values of {@code --rounding}. */
  public static final Map<String, Metric> ROUNDINGS =
      Collections.unmodifiableMap(
          new TreeMap<>(
              Map.of(
                  "none",
                  Metric.EUCLIDEAN,
                  "nearest",
                  Metric.EUCLIDEAN_ROUNDED,
                  "up",
                  Metric.EUCLIDEAN_CEILING,
                  "down",
                  Metric.EUCLIDEAN_FLOOR,
                  "dimacs",
                  Metric.EUCLIDEAN_TENTHS,
                  "hundredths",
                  Metric.EUCLIDEAN_HUNDREDTHS)));

  private static final double MIN_SPEED = 1e-9;

  /** Takes each file as it is. */
  public static final ReadOptions NONE = of(Optional.empty(), Optional.empty());

  /** Refuses values that no instance could take. */
  public ReadOptions {
    require(vehicles.orElse(1) >= 1, "--vehicles must be at least 1");
    require(
        tmax.map(TimeSpan::value).map(t -> t >= 0 && Double.isFinite(t)).orElse(true),
        "--tmax must be 0 or more");
    require(
        speed.map(Speed::value).map(s -> s >= MIN_SPEED && Double.isFinite(s)).orElse(true),
        "--speed must be 1e-9 or more");
    require(
        capacity.map(c -> c >= 0 && c <= NumberReader.MAX_AMOUNT).orElse(true),
        "--capacity must be from 0 to 1e15");
    require(!openEnd || end.isEmpty(), "--end and --open-end exclude each other");
    require(matrixUnit.isEmpty() || matrix.isPresent(), "--matrix-unit needs --matrix");
  }

  /** Leaves the rounding to the file's format. */
  public ReadOptions(
      Optional<Integer> vehicles,
      Optional<TimeSpan> tmax,
      Optional<Double> capacity,
      Optional<Path> fleet,
      Optional<Speed> speed,
      Optional<String> start,
      Optional<String> end,
      boolean openEnd,
      Optional<Path> matrix,
      Optional<Unit> matrixUnit,
      Optional<String> sheet,
      TextOptions text) {
    this(
        vehicles,
        tmax,
        capacity,
        fleet,
        speed,
        start,
        end,
        openEnd,
        matrix,
        matrixUnit,
        sheet,
        text,
        Optional.empty());
  }

  /** Returns the options that a table of places cannot do without. */
  public static ReadOptions ofLimits(int vehicles, double tmax) {
    return of(Optional.of(vehicles), Optional.of(TimeSpan.bare(tmax)));
  }

  /** Returns these options, with a number of vehicles where they have none. */
  public ReadOptions orVehicles(int count) {
    return new ReadOptions(
        fleet.isPresent() ? vehicles : vehicles.or(() -> Optional.of(count)),
        tmax,
        capacity,
        fleet,
        speed,
        start,
        end,
        openEnd,
        matrix,
        matrixUnit,
        sheet,
        text,
        rounding);
  }

  public ReadOptions withRounding(Metric metric) {
    return new ReadOptions(
        vehicles,
        tmax,
        capacity,
        fleet,
        speed,
        start,
        end,
        openEnd,
        matrix,
        matrixUnit,
        sheet,
        text,
        Optional.of(metric));
  }

  private static ReadOptions of(Optional<Integer> vehicles, Optional<TimeSpan> tmax) {
    return new ReadOptions(
        vehicles,
        tmax,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        false,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        TextOptions.DETECT);
  }

  /** Returns the columns of an instance's tables, which {@code --column} may name. */
  public static List<Column> columns(boolean withMatrix, boolean withFleet) {
    List<Column> columns = new ArrayList<>(PlaceColumns.ALL);
    columns.addAll(withMatrix ? MatrixFormat.COLUMNS : List.of());
    columns.addAll(withFleet ? FleetTable.COLUMNS : List.of());
    return columns;
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new InvalidInputException(message);
    }
  }
}
