package org.topbench.solver.rewards;

import java.util.List;
import java.util.Optional;
import org.topbench.solver.classes.BlackBoxes;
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

  private static final List<BlackBoxes.Kind<RewardModel>> KINDS =
      List.of(
          new BlackBoxes.Kind<>(
              "paper", TRIANGLES, set -> new PaperRewards(bonus(set), penalty(set))),
          new BlackBoxes.Kind<>(
              "paper-absolute",
              TRIANGLES,
              set -> new AbsolutePaperRewards(bonus(set), penalty(set))),
          new BlackBoxes.Kind<>(
              "position-decay",
              List.of(STOP_DECAY, NOISE),
              set -> new PositionDecay(set.real(STOP_DECAY), set.real(NOISE))),
          new BlackBoxes.Kind<>(
              "time-decay",
              List.of(TIME_DECAY, NOISE),
              set -> new TimeDecay(set.real(TIME_DECAY), set.real(NOISE))),
          new BlackBoxes.Kind<>(
              "per-customer",
              List.of(SPREAD, NOISE, SEED),
              set -> new PerCustomerRewards(set.real(SPREAD), set.real(NOISE), set.integer(SEED))));

  private static final BlackBoxes<RewardModel> ALL =
      new BlackBoxes<>("reward", RewardModel.class, KINDS);

  private RewardModels() {}

  /** Returns the names of the built-in black boxes. */
  public static List<String> names() {
    return ALL.names();
  }

  /**
   * Returns the black box that the text describes, or nothing for {@link #STATIC}.
   *
   * @throws InvalidInputException if the name, a parameter or the class is wrong
   */
  public static Optional<RewardModel> parse(String spec) {
    return ALL.parse(spec);
  }

  /**
   * Returns the one spelling of a black box, without the parameters that have their defaults.
   *
   * @throws InvalidInputException if {@link #parse} would
   */
  public static String canonical(String spec) {
    return ALL.canonical(spec);
  }

  private static Triangle bonus(Settings settings) {
    return Triangle.of("bonus", settings.real(BONUS_MODE), settings.real(BONUS_MAX));
  }

  private static Triangle penalty(Settings settings) {
    return Triangle.of("penalty", settings.real(PENALTY_MODE), settings.real(PENALTY_MAX));
  }
}
