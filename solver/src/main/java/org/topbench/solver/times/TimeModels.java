package org.topbench.solver.times;

import java.util.List;
import java.util.Optional;
import org.topbench.solver.classes.BlackBoxes;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Settings;

/**
 * Makes black boxes from text: {@code lognormal:c=0.25}, {@code rush-hour}, {@code per-zone},
 * {@code class:com.example.MyTimes}, or {@code static} for none.
 */
public final class TimeModels {
  /** The text that stands for no black box. */
  public static final String STATIC = "static";

  private static final Parameter C =
      Parameter.real("c", 0, 1e6, 0.25, "A leg's variance for each unit of its mean.");
  private static final Parameter SLIGHT_C = C.withDefault("0.05");
  private static final Parameter SERVICE =
      Parameter.real("service", 0, 1e6, 0, "The same for a service.");
  private static final Parameter PEAK =
      Parameter.real("peak", 0, 10, 0.5, "The share by which travel takes longer at a peak.");
  private static final Parameter ZONES =
      Parameter.integer("zones", 0, 1000, 8, "The regions; with 0, each place is its own.");
  private static final Parameter SPREAD =
      Parameter.real("spread", 0, 0.9, 0.4, "The most by which a factor differs from 1.");
  private static final Parameter SEED =
      Parameter.integer("seed", 0, Integer.MAX_VALUE, 1, "Fixes the regions and their factors.");

  private static final BlackBoxes<TimeModel> ALL =
      new BlackBoxes<>(
          "time",
          TimeModel.class,
          List.of(
              new BlackBoxes.Kind<>("lognormal", List.of(C, SERVICE), TimeModels::noise),
              new BlackBoxes.Kind<>(
                  "rush-hour",
                  List.of(PEAK, SLIGHT_C, SERVICE),
                  set -> new RushHour(set.real(PEAK), noise(set), 0, 0)),
              new BlackBoxes.Kind<>(
                  "per-zone",
                  List.of(ZONES, SPREAD, SLIGHT_C, SERVICE, SEED),
                  set ->
                      new PerZoneTimes(
                          (int) set.integer(ZONES),
                          set.real(SPREAD),
                          set.integer(SEED),
                          noise(set),
                          new double[0]))));

  private TimeModels() {}

  private static NoisyTimes noise(Settings settings) {
    return new NoisyTimes(settings.real(C), settings.real(SERVICE));
  }

  /** Returns the names of the built-in black boxes. */
  public static List<String> names() {
    return ALL.names();
  }

  /**
   * Returns the black box that the text describes, or nothing for {@link #STATIC}. Before it is
   * sampled, it has to be put {@linkplain TimeModel#on on an instance}, as the solver does.
   *
   * @throws InvalidInputException if the name, a parameter or the class is wrong
   */
  public static Optional<TimeModel> parse(String spec) {
    return ALL.parse(spec);
  }

  /** Returns the one spelling of a black box, without the parameters that have their defaults. */
  public static String canonical(String spec) {
    return ALL.canonical(spec);
  }
}
