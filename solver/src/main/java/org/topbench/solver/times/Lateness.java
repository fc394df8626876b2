package org.topbench.solver.times;

import java.util.Locale;
import org.topbench.solver.model.InvalidInputException;

/** What a route pays that ends after tmax. */
public enum Lateness {
  /** Nothing. */
  FORFEIT,
  /** The rewards of the services that it had finished by then. */
  KEEP;

  /** Returns the one of this name, in any letter case. */
  public static Lateness parse(String name) {
    for (Lateness each : values()) {
      if (each.name().equalsIgnoreCase(name.strip())) {
        return each;
      }
    }
    throw new InvalidInputException("late must be forfeit or keep, not '" + name + "'");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
