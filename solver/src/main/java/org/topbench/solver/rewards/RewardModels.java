package org.topbench.solver.rewards;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.topbench.solver.classes.UserClass;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Settings;

/**
 * Makes black boxes from text: {@code paper}, {@code position-decay:decay=0.03:noise=0.1}, {@code
 * class:com.example.MyRewards}, or {@code static} for none.
 */
public final class RewardModels {
  /** The text that stands for no black box. */
  public static final String STATIC = "static";

  private static final Parameter BONUS_MODE =
      Parameter.real("bonus-mode", 0, 100, 7, "The first stop's likeliest bonus.");
  private static final Parameter BONUS_MAX =
      Parameter.real("bonus-max", 0, 100, 10, "The first stop's greatest bonus.");
  private static final Parameter PENALTY_MODE =
      Parameter.real("penalty-mode", 0, 100, 5, "The last stop's likeliest penalty.");
  private static final Parameter PENALTY_MAX =
      Parameter.real("penalty-max", 0, 100, 7, "The last stop's greatest penalty.");
  private static final List<Parameter> TRIANGLES =
      List.of(BONUS_MODE, BONUS_MAX, PENALTY_MODE, PENALTY_MAX);
  private static final Parameter NOISE =
      Parameter.real("noise", 0, 0.5, 0.1, "A draw's standard deviation, as a share of its mean.");
  private static final Parameter STOP_DECAY =
      Parameter.real("decay", 0, 1, 0.03, "The share that each later stop pays less.");
  private static final Parameter TIME_DECAY =
      Parameter.real("decay", 0, 1, 0.5, "The share that is lost by tmax.");
  private static final Parameter SPREAD =
      Parameter.real("spread", 0, 0.5, 0.5, "The greatest effect, as a share of the base reward.");
  private static final Parameter SEED =
      Parameter.integer("seed", 0, Integer.MAX_VALUE, 1, "Fixes the customers' effects.");

  private static final List<Kind> KINDS =
      List.of(
          new Kind("paper", TRIANGLES, set -> new PaperRewards(bonus(set), penalty(set))),
          new Kind(
              "paper-absolute",
              TRIANGLES,
              set -> new AbsolutePaperRewards(bonus(set), penalty(set))),
          new Kind(
              "position-decay",
              List.of(STOP_DECAY, NOISE),
              set -> new PositionDecay(set.real(STOP_DECAY), set.real(NOISE))),
          new Kind(
              "time-decay",
              List.of(TIME_DECAY, NOISE),
              set -> new TimeDecay(set.real(TIME_DECAY), set.real(NOISE))),
          new Kind(
              "per-customer",
              List.of(SPREAD, NOISE, SEED),
              set -> new PerCustomerRewards(set.real(SPREAD), set.real(NOISE), set.integer(SEED))));

  private record Kind(
      String name, List<Parameter> parameters, Function<Settings, RewardModel> factory) {}

  private RewardModels() {}

  /** Returns the names of the built-in black boxes. */
  public static List<String> names() {
    return KINDS.stream().map(Kind::name).toList();
  }

  /**
   * Returns the black box that the text describes, or nothing for {@link #STATIC}.
   *
   * @throws InvalidInputException if the name, a parameter or the class is wrong
   */
  public static Optional<RewardModel> parse(String spec) {
    String text = spec.strip();
    if (text.equalsIgnoreCase(STATIC)) {
      return Optional.empty();
    }
    if (UserClass.isNamedBy(text)) {
      return Optional.of(UserClass.create(text, RewardModel.class));
    }
    Kind kind = kind(text);
    return Optional.of(kind.factory().apply(settings(kind, text)));
  }

  /**
   * Returns the one spelling of a black box, without the parameters that have their defaults.
   *
   * @throws InvalidInputException if {@link #parse} would
   */
  public static String canonical(String spec) {
    String text = spec.strip();
    if (parse(text).isEmpty()) {
      return STATIC;
    }
    if (UserClass.isNamedBy(text)) {
      return UserClass.canonical(text);
    }
    Kind kind = kind(text);
    Settings settings = settings(kind, text);
    List<String> parts = new ArrayList<>(List.of(kind.name()));
    for (Parameter parameter : kind.parameters()) {
      if (!settings.text(parameter).equals(parameter.defaultValue())) {
        parts.add(parameter.name() + "=" + settings.text(parameter));
      }
    }
    return String.join(":", parts);
  }

  private static Kind kind(String text) {
    String name = text.split(":", -1)[0].strip();
    for (Kind kind : KINDS) {
      if (kind.name().equalsIgnoreCase(name)) {
        return kind;
      }
    }
    if (name.equalsIgnoreCase(STATIC)) {
      throw new InvalidInputException("static rewards have no parameters");
    }
    throw new InvalidInputException(
        "there is no reward model '"
            + name
            + "'; choose from static, "
            + String.join(", ", names())
            + ", or class:NAME for your own");
  }

  private static Settings settings(Kind kind, String text) {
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

  private static Triangle bonus(Settings settings) {
    return Triangle.of("bonus", settings.real(BONUS_MODE), settings.real(BONUS_MAX));
  }

  private static Triangle penalty(Settings settings) {
    return Triangle.of("penalty", settings.real(PENALTY_MODE), settings.real(PENALTY_MAX));
  }
}
