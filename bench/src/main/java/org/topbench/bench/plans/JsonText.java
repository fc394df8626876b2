package org.topbench.bench.plans;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.util.List;
import org.topbench.analysis.records.Decimals;

/** The pieces that the JSON outputs share. */
final class JsonText {
  private JsonText() {}

  /** Returns a number that prints as 75, not as 75.0, and never with an exponent. */
  static JsonElement number(double value) {
    return JsonParser.parseString(Decimals.plain(value));
  }

  static JsonElement list(List<?> values) {
    return new Gson().toJsonTree(values);
  }
}
