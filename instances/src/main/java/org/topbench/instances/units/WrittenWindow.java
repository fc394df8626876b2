package org.topbench.instances.units;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.Words;

/**
 * A row's time window as it is written. An absent end sets no limit.
 *
 * @param open when it opens
 * @param close when it closes
 * @param inOneCell whether it is a range, whose ends may share "pm" or "Uhr"
 */
record WrittenWindow(Optional<Moment> open, Optional<Moment> close, boolean inOneCell) {
  static final Pattern CLOSED =
      Pattern.compile(
          "(?i)((temporarily|permanently) )?closed( (today|all day))?\\.?|off|shut|geschlossen|fermé|cerrado");

  private static final Pattern ALWAYS =
      Pattern.compile(
          "|[-–—]|inf(inity)?|(always )?open|(open )?(24 ?(h|hrs?|hours?)?( ?(a day|daily|[/x] ?(7|24)))?(?<!^24)|all day|always|any( ?time)?)");
  private static final Pattern LEAD = Pattern.compile("^(open |daily )*(from |after |ab )?[\\[(]?");
  private static final Pattern SEPARATOR =
      Pattern.compile("[\\p{Pd}−~;]|, |(?<=:\\d\\d),|\\.\\.|\\b(to|until|till|before|by|bis)\\b");
  private static final int MAX_LENGTH = 100;

  static boolean setsNoLimit(String cell) {
    return ALWAYS.matcher(Words.caseless(cell)).matches();
  }

  /** Reads a range, at the first separator that has a time on either side, or else on one. */
  static Optional<WrittenWindow> ofRange(String cell) {
    if (setsNoLimit(cell)) {
      return Optional.of(new WrittenWindow(Optional.empty(), Optional.empty(), true));
    }
    Matcher lead = LEAD.matcher(Words.caseless(cell));
    String text = lead.replaceFirst("").replaceFirst("([\\])]| daily)$", "");
    Matcher separator = SEPARATOR.matcher(text);
    while (text.length() <= MAX_LENGTH && separator.find()) {
      String before = text.substring(0, separator.start()).strip();
      String after = text.substring(separator.end()).strip();
      WrittenWindow window = new WrittenWindow(Moment.of(before), Moment.of(after), true);
      boolean opens = window.open.isPresent() || (before.isEmpty() && !NumberReader.isNumber(text));
      if (opens
          && (window.close.isPresent() || (window.open.isPresent() && after.matches("|inf")))) {
        return Optional.of(window);
      }
    }
    return Moment.of(text)
        .filter(any -> lead.lookingAt() && lead.group(2) != null)
        .map(from -> new WrittenWindow(Optional.of(from), Optional.empty(), true));
  }

  /** Beside a time of day, as in "9-5 pm", a numeral is one too. */
  boolean isOnClock() {
    return inOneCell && ends().anyMatch(end -> end.time().contains(":"));
  }

  Stream<Moment> ends() {
    return Stream.concat(open.stream(), close.stream());
  }
}
