package org.topbench.instances.units;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.topbench.instances.text.Unit;
import org.topbench.instances.text.Words;
import org.topbench.solver.model.InvalidInputException;

/**
 * A speed as a user writes it: 40, 4km/h or 3mph.
 *
 * @param value kilometres a second or, without a unit, the bare number
 * @param length the unit of length that it is written in
 */
public record Speed(double value, Optional<Unit> length) {
  private static final Pattern WRITTEN =
      Pattern.compile(
          "(\\d{1,15}(?:\\.\\d{1,15}|,\\d\\d?)?|\\.\\d{1,15}) ?([a-z]+)(?: ?/ ?([a-z]+))?");
  private static final Map<String, String> SHORT_FORMS =
      Map.of("kmh", "km", "kph", "km", "kmph", "km", "mph", "mi", "kn", "nmi", "knots", "nmi");

  public static Speed bare(double value) {
    return new Speed(value, Optional.empty());
  }

  /** Reads an option's value, with a unit or without. */
  public static Speed parse(String text) {
    Matcher written = WRITTEN.matcher(Words.caseless(text));
    if (written.matches()) {
      boolean perHour = written.group(3) == null;
      Optional<Unit> length =
          Unit.named(perHour ? SHORT_FORMS.getOrDefault(written.group(2), "") : written.group(2))
              .filter(unit -> !unit.isTime());
      Optional<Unit> time = Unit.named(perHour ? "h" : written.group(3)).filter(Unit::isTime);
      if (length.isPresent() && time.isPresent()) {
        double amount = Double.parseDouble(written.group(1).replace(',', '.'));
        return new Speed(amount * length.get().size() / time.get().size(), length);
      }
    }
    try {
      return bare(Double.parseDouble(text.matches(".*\\d\\.?") ? text : ""));
    } catch (NumberFormatException neither) {
      throw new InvalidInputException(
          Words.quote(text) + " is not a speed; write it as 40, 4km/h, 3mph or 1.4m/s", neither);
    }
  }
}
