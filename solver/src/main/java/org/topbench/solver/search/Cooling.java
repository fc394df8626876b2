package org.topbench.solver.search;

import org.topbench.solver.parameters.Settings;

/**
 * An annealing's geometric fall in temperature.
 *
 * @param from the first temperature, in mean prizes
 * @param to the last temperature
 * @param seconds the most time that the fall may take
 */
public record Cooling(double from, double to, double seconds) {
  /** Returns the cooling of a new plan, or of one that is bred from annealed plans. */
  static Cooling of(Settings settings, boolean bred, double heat, double seconds) {
    double from =
        settings.real(bred ? LnsParameters.REHEAT_TEMPERATURE : LnsParameters.START_TEMPERATURE);
    double to = settings.real(LnsParameters.END_TEMPERATURE);
    return new Cooling(Math.max(to, from * heat), to, seconds);
  }

  /** Returns the same fall in a share of the time. */
  Cooling during(double share) {
    return share == 1 ? this : new Cooling(from, to, share * seconds);
  }

  double temperature(double progress) {
    // StrictMath gives the same routes on every machine. Its pow allocates on Java 17.
    return from * StrictMath.exp(progress * StrictMath.log(to / from));
  }
}
