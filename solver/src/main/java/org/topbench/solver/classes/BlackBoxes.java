package org.topbench.solver.classes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Settings;

/**
 * Makes black boxes of one sort from text: a name with its parameters after colons, {@code
 * class:NAME}, or {@code static} for none.
 *
 * @param noun what they model, in the singular
 * @param type what a user's class implements
 * @param kinds the built-in ones
 */
public record BlackBoxes<T>(String noun, Class<T> type, List<Kind<T>> kinds) {
  public static final String STATIC = "static";

  /** A built-in black box. */
  public record Kind<T>(String name, List<Parameter> parameters, Function<Settings, T> factory) {}

  public List<String> names() {
    return kinds.stream().map(Kind::name).toList();
  }

  public Optional<T> parse(String spec) {
    String text = spec.strip();
    if (text.equalsIgnoreCase(STATIC)) {
      return Optional.empty();
    }
    if (UserClass.isNamedBy(text)) {
      return Optional.of(UserClass.create(text, type));
    }
    Kind<T> kind = kind(text);
    return Optional.of(kind.factory().apply(settings(kind, text)));
  }

  /** Returns the one spelling of a black box, without the parameters that have their defaults. */
  public String canonical(String spec) {
    String text = spec.strip();
    if (parse(text).isEmpty()) {
      return STATIC;
    }
    if (UserClass.isNamedBy(text)) {
      return UserClass.canonical(text);
    }
    Kind<T> kind = kind(text);
    Settings settings = settings(kind, text);
    List<String> parts = new ArrayList<>(List.of(kind.name()));
    for (Parameter parameter : kind.parameters()) {
      if (!settings.text(parameter).equals(parameter.defaultValue())) {
        parts.add(parameter.name() + "=" + settings.text(parameter));
      }
    }
    return String.join(":", parts);
  }

  private Kind<T> kind(String text) {
    String name = text.split(":", -1)[0].strip();
    for (Kind<T> kind : kinds) {
      if (kind.name().equalsIgnoreCase(name)) {
        return kind;
      }
    }
    if (name.equalsIgnoreCase(STATIC)) {
      throw new InvalidInputException("static " + noun + "s have no parameters");
    }
    throw new InvalidInputException(
        "there is no "
            + noun
            + " model '"
            + name
            + "'; choose from static, "
            + String.join(", ", names())
            + ", or class:NAME for your own");
  }

  private static Settings settings(Kind<?> kind, String text) {
    Settings settings = Settings.defaults(kind.name(), kind.parameters());
    Set<String> given = new HashSet<>();
    List<String> parts = List.of(text.split(":", -1));
    for (String part : parts.subList(1, parts.size())) {
      int equals = part.indexOf('=');
      if (equals < 0) {
        throw new InvalidInputException(
            "write a parameter of " + kind.name() + " as NAME=VALUE, not '" + part + "'");
      }
      String name = part.substring(0, equals).strip().toLowerCase(Locale.ROOT);
      if (!given.add(name)) {
        throw new InvalidInputException(name + " is given twice in '" + text + "'");
      }
      settings = settings.with(name, part.substring(equals + 1));
    }
    return settings;
  }
}
