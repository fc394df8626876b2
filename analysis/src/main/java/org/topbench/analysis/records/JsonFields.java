package org.topbench.analysis.records;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Reads and writes the fields of stored JSON. */
public final class JsonFields {
  private static final MathContext DIGITS = new MathContext(9);

  private JsonFields() {}

  static JsonElement field(JsonObject json, String name) {
    if (!json.has(name) || json.get(name).isJsonNull()) {
      throw new IllegalArgumentException("'" + name + "' is missing");
    }
    return json.get(name);
  }

  /** Returns an object that may be missing, and is then empty. */
  static JsonObject optional(JsonObject json, String name) {
    return json.has(name) ? json.get(name).getAsJsonObject() : new JsonObject();
  }

  static String optionalText(JsonObject json, String name) {
    return json.has(name) ? json.get(name).getAsString() : "";
  }

  /** Returns NaN for a missing number, and for JMH's text "NaN". */
  static double number(JsonObject json, String name) {
    return json.has(name) && !json.get(name).isJsonNull()
        ? json.get(name).getAsDouble()
        : Double.NaN;
  }

  static <T> List<T> list(JsonObject json, String name, Function<JsonElement, T> read) {
    return field(json, name).getAsJsonArray().asList().stream().map(read).toList();
  }

  /** Reads an object whose values are text. */
  public static SortedMap<String, String> texts(JsonElement json) {
    SortedMap<String, String> texts = new TreeMap<>();
    json.getAsJsonObject().asMap().forEach((key, value) -> texts.put(key, value.getAsString()));
    return texts;
  }

  /** Adds a number of nine digits, or null for one that is not finite. */
  public static void addNumber(JsonObject json, String name, double value) {
    json.addProperty(
        name,
        Double.isFinite(value)
            ? new BigDecimal(new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString())
            : null);
  }

  /** Returns indented JSON with its nulls, and a last line end. */
  public static String text(JsonElement json) {
    return new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .serializeNulls()
            .create()
            .toJson(json)
        + "\n";
  }
}
