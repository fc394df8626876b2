package org.topbench.bench.tuning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Every candidate that the tuner may try. */
record Space(List<Dimension> dimensions) {
  int size() {
    return dimensions.size();
  }

  boolean contains(Candidate candidate) {
    return dimensions.stream().allMatch(each -> each.contains(candidate.value(each)));
  }

  /** Draws a Latin hypercube, which leaves no stretch of any dimension untried. */
  List<Candidate> cover(int count, Random random) {
    List<Map<String, String>> points = new ArrayList<>();
    for (int point = 0; point < count; point++) {
      points.add(new HashMap<>());
    }
    for (Dimension dimension : dimensions) {
      List<Integer> strata = new ArrayList<>(IntStream.range(0, count).boxed().toList());
      Collections.shuffle(strata, random);
      for (int point = 0; point < count; point++) {
        double share = (strata.get(point) + random.nextDouble()) / count;
        points.get(point).put(dimension.name(), dimension.at(share));
      }
    }
    return points.stream().map(Candidate::new).toList();
  }

  Candidate near(Candidate parent, double spread, Random random) {
    Map<String, String> values = new HashMap<>();
    for (Dimension dimension : dimensions) {
      values.put(dimension.name(), dimension.near(parent.value(dimension), spread, random));
    }
    return new Candidate(values);
  }

  double distance(Candidate first, Candidate second) {
    double squares = 0;
    for (Dimension dimension : dimensions) {
      double apart = dimension.distance(first.value(dimension), second.value(dimension));
      squares += apart * apart;
    }
    return Math.sqrt(squares);
  }
}
