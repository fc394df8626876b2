package org.topbench.bench.throughput;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Settings as one word, which JMH's output and a command line leave as it is. */
final class SettingsText {
  private SettingsText() {}

  static String write(Map<String, String> settings) {
    return settings.entrySet().stream()
        .map(
            each ->
                URLEncoder.encode(each.getKey(), UTF_8)
                    + "="
                    + URLEncoder.encode(each.getValue(), UTF_8))
        .collect(Collectors.joining("/"));
  }

  static Map<String, String> read(String text) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (String pair : text.split("/", -1)) {
      String[] parts = pair.split("=", 2);
      if (parts.length == 2) {
        settings.put(URLDecoder.decode(parts[0], UTF_8), URLDecoder.decode(parts[1], UTF_8));
      }
    }
    return settings;
  }
}
