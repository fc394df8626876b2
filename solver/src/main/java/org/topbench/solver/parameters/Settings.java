package org.topbench.solver.parameters;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.topbench.solver.model.InvalidInputException;

/** A valid value for each of some declared parameters. Immutable. */
public final class Settings {
  private final String owner;
  private final List<Parameter> declared;
  private final Map<String, String> values;

  private Settings(String owner, List<Parameter> declared, Map<String, String> values) {
    this.owner = owner;
    this.declared = List.copyOf(declared);
    this.values = Collections.unmodifiableMap(values);
  }

  /** Returns the defaults. {@code owner} names whose parameters they are, for error messages. */
  public static Settings defaults(String owner, List<Parameter> declared) {
    Map<String, String> values = new LinkedHashMap<>();
    declared.forEach(parameter -> values.put(parameter.name(), parameter.defaultValue()));
    return new Settings(owner, declared, values);
  }

  /**
   * Returns these settings with one value changed.
   *
   * @throws InvalidInputException if there is no such parameter, or it does not take the value
   */
  public Settings with(String name, String value) {
    for (Parameter parameter : declared) {
      if (parameter.name().equals(name)) {
        Map<String, String> changed = new LinkedHashMap<>(values);
        changed.put(name, parameter.canonical(value));
        return new Settings(owner, declared, changed);
      }
    }
    String known = values.isEmpty() ? "none" : String.join(", ", values.keySet());
    throw new InvalidInputException(owner + " has no parameter '" + name + "'; it has " + known);
  }

  /** Returns every value as canonical text, in the order of declaration. */
  public Map<String, String> asMap() {
    return values;
  }

  /** Returns a parameter's value, which is its default where it is not among the declared ones. */
  public String text(Parameter parameter) {
    return values.getOrDefault(parameter.name(), parameter.defaultValue());
  }

  public double real(Parameter parameter) {
    return Double.parseDouble(text(parameter));
  }

  public long integer(Parameter parameter) {
    return Long.parseLong(text(parameter));
  }

  public boolean flag(Parameter parameter) {
    return Boolean.parseBoolean(text(parameter));
  }
}
