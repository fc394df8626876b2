package org.topbench.instances.text;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;

/**
 * Reads one file's numbers. Where "1,200" or "1.200" could be either 1.2 or 1200, the file's other
 * numbers decide; if they do not, it is refused.
 */
public final class NumberReader {
  /** The greatest size of a number that an instance takes. */
  public static final double MAX_AMOUNT = 1e15;

  private final TextFile file;
  private final boolean pointByDefault;
  private final Consumer<ObjIntConsumer<String>> survey;
  private final Set<DecimalMark> inFile = EnumSet.noneOf(DecimalMark.class);
  private final Map<Integer, Set<DecimalMark>> inColumn = new HashMap<>();
  private boolean surveyed;

  /**
   * Prepares to read a file's numbers.
   *
   * @param pointByDefault whether "1.200" is 1.2 in a file with no other sign of its decimal mark
   * @param survey hands over each cell and its column; it runs only if a number is in doubt
   */
  public NumberReader(
      TextFile file, boolean pointByDefault, Consumer<ObjIntConsumer<String>> survey) {
    this.file = file;
    this.pointByDefault = pointByDefault;
    this.survey = survey;
  }

  /** Prepares to read a program's file, whose words have no columns and a point by default. */
  public static NumberReader ofWords(TextFile file, Function<Line, Cells> split) {
    return new NumberReader(
        file,
        true,
        note ->
            file.lines()
                .forEach(line -> split.apply(line).values().forEach(word -> note.accept(word, 0))));
  }

  public static boolean isNumber(String text) {
    return Numeral.plain(text).isPresent() || Numeral.of(text).isNumber();
  }

  /** Writes a number in full, so that reading it gives the same value. */
  public static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /**
   * Respells a program's number, in which the point is always decimal, so that it is not in doubt.
   */
  static String unambiguous(String number) {
    return number.matches("-?\\d{1,3}\\.\\d{3}") ? number + "0" : number;
  }

  /** Returns a finite number. {@code what} names it in a message, such as "the reward". */
  public double number(String text, int column, long line, String what) {
    if (text.isEmpty()) {
      throw file.fault(line, what + " is missing");
    }
    OptionalDouble plain = Numeral.plain(text);
    double value = plain.isPresent() ? plain.getAsDouble() : interpret(text, column, line, what);
    if (Math.abs(value) > MAX_AMOUNT) {
      throw file.fault(line, what + " is " + Words.quote(text) + ", past the limit of 1e15");
    }
    return value;
  }

  /** Returns a number that is not negative. */
  public double amount(String text, int column, long line, String what) {
    double value = number(text, column, line, what);
    if (value < 0) {
      throw file.fault(line, what + " is negative: " + text);
    }
    return value;
  }

  /** Returns a whole number that is not negative. */
  public int count(String text, int column, long line, String what) {
    double value = amount(text, column, line, what);
    if (value != Math.rint(value) || value > Integer.MAX_VALUE) {
      throw file.fault(line, what + " must be a whole number below 2^31, not " + text);
    }
    return (int) value;
  }

  private double interpret(String text, int column, long line, String what) {
    Numeral numeral = Numeral.of(text);
    if (!numeral.isNumber()) {
      throw file.fault(line, what + " is " + Words.quote(text) + ", which is not a number");
    }
    if (!numeral.isAmbiguous()) {
      return numeral.with(numeral.provenMark().orElse(DecimalMark.POINT));
    }
    DecimalMark written = text.indexOf(',') >= 0 ? DecimalMark.COMMA : DecimalMark.POINT;
    Optional<DecimalMark> mark = file.statedDecimal().or(() -> infer(written, column));
    if (mark.isEmpty()) {
      String thousands = exact(numeral.with(written.other()));
      throw file.fault(
          line,
          (what + " " + Words.quote(text) + " is ambiguous: it could be ")
              + (exact(numeral.with(written)) + " or " + thousands)
              + ("; write " + text + "0 or " + thousands)
              + file.orOption("give --decimal point or --decimal comma"));
    }
    return numeral.with(mark.get());
  }

  private Optional<DecimalMark> infer(DecimalMark written, int column) {
    if (!surveyed) {
      survey.accept(this::note);
      surveyed = true;
    }
    Set<DecimalMark> nearby = inColumn.getOrDefault(column, Set.of());
    if (nearby.size() == 1) {
      return nearby.stream().findFirst();
    }
    // Other columns can confirm a fraction, but are too weak a reason to multiply by 1,000.
    boolean confirmed =
        inFile.isEmpty()
            ? pointByDefault && written == DecimalMark.POINT
            : !inFile.contains(written.other());
    return confirmed ? Optional.of(written) : Optional.empty();
  }

  private void note(String cell, int column) {
    if (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0) {
      Optional<DecimalMark> mark = Numeral.of(cell).provenMark();
      if (mark.isPresent()) {
        inFile.add(mark.get());
        inColumn.computeIfAbsent(column, k -> EnumSet.noneOf(DecimalMark.class)).add(mark.get());
      }
    }
  }

  /** Returns degrees, in which a lone mark can only be the decimal one. */
  public double degrees(String text, int column, long line, String what) {
    String unmarked = text.endsWith("°") ? text.substring(0, text.length() - 1) : text;
    Numeral numeral = Numeral.of(unmarked);
    return numeral.isAmbiguous()
        ? numeral.with(text.indexOf(',') >= 0 ? DecimalMark.COMMA : DecimalMark.POINT)
        : number(unmarked, column, line, what);
  }
}
