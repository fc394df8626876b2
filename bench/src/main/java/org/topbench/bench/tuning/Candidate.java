package org.topbench.bench.tuning;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** A value for each tuned parameter, in the order of their names. */
record Candidate(Map<String, String> values) {
  Candidate {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  String value(Dimension dimension) {
    return Objects.requireNonNull(values.get(dimension.name()), dimension.name());
  }
}
