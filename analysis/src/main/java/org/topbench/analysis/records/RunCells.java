package org.topbench.analysis.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Packs text, maps and traces into cells without line breaks, so that a row is one line. */
final class RunCells {
  static final int SECONDS_PLACES = 6;

  private static final int TRACE_FIELDS = 3;
  private static final int TRACE_REWARD_PLACES = 9;

  private static final Pattern ESCAPE = Pattern.compile("\\\\(.?)", Pattern.DOTALL);
  private static final Map<String, String> ESCAPED =
      Map.of("n", "\n", "r", "\r", "s", ";", "e", "=");

  private RunCells() {}

  static String ofText(String text) {
    return CsvText.guard(escape(text));
  }

  static String text(String cell) {
    return unescape(CsvText.unguard(cell));
  }

  static String ofMap(Map<String, String> map) {
    StringJoiner pairs = new StringJoiner(";");
    new TreeMap<>(map).forEach((name, value) -> pairs.add(inPair(name) + "=" + inPair(value)));
    return CsvText.guard(pairs.toString());
  }

  static Map<String, String> map(String cell) {
    if (cell.isEmpty()) {
      return Map.of();
    }
    Map<String, String> map = new HashMap<>();
    for (String pair : CsvText.unguard(cell).split(";", -1)) {
      int equals = pair.indexOf('=');
      if (equals < 0) {
        throw new IllegalArgumentException("'" + pair + "' is not of the form name=value");
      }
      map.put(unescape(pair.substring(0, equals)), unescape(pair.substring(equals + 1)));
    }
    return map;
  }

  static String ofTrace(Trace trace) {
    StringJoiner points = new StringJoiner(";");
    for (Trace.Point point : trace.points()) {
      String seconds = Decimals.rounded(point.seconds(), SECONDS_PLACES);
      String reward = Decimals.rounded(point.reward(), TRACE_REWARD_PLACES);
      points.add(point.iterations() + " " + seconds + " " + reward);
    }
    return points.toString();
  }

  static Trace trace(String cell) {
    if (cell.isEmpty()) {
      return Trace.EMPTY;
    }
    List<Trace.Point> points = new ArrayList<>();
    for (String point : cell.split(";", -1)) {
      String[] fields = point.split(" ", -1);
      if (fields.length != TRACE_FIELDS) {
        throw new IllegalArgumentException("'" + point + "' is not a point of a trace");
      }
      points.add(new Trace.Point(whole(fields[0]), number(fields[1]), number(fields[2])));
    }
    return new Trace(points);
  }

  static long whole(String cell) {
    try {
      return Long.parseLong(cell);
    } catch (NumberFormatException fault) {
      throw new IllegalArgumentException("'" + cell + "' is not a whole number", fault);
    }
  }

  static double number(String cell) {
    try {
      double number = Double.parseDouble(cell);
      if (!Double.isFinite(number)) {
        throw new IllegalArgumentException("'" + cell + "' is not a finite number");
      }
      return number;
    } catch (NumberFormatException fault) {
      throw new IllegalArgumentException("'" + cell + "' is not a number", fault);
    }
  }

  private static String inPair(String text) {
    return escape(text).replace(";", "\\s").replace("=", "\\e");
  }

  private static String escape(String text) {
    return text.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
  }

  private static String unescape(String text) {
    return text.indexOf('\\') < 0
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        ESCAPED.getOrDefault(escape.group(1), escape.group(1))));
  }
}
