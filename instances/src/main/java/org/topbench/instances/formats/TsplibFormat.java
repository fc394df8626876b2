package org.topbench.instances.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.topbench.instances.text.Cells;
import org.topbench.instances.text.Line;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;
import org.topbench.instances.units.TimeSpan;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Metric;

/** TSPLIB with rewards: OPLib's scores and cost limit, or VRPLIB's prizes and fleet. */
final class TsplibFormat {
  private static final String COORDINATES = "NODE_COORD_SECTION";
  private static final String DISPLAY = "DISPLAY_DATA_SECTION";
  private static final String SCORES = "NODE_SCORE_SECTION";
  private static final String PRIZES = "PRIZE_SECTION";
  private static final Set<String> DESCRIPTIVE =
      Set.of(
          "NAME",
          "COMMENT",
          "TYPE",
          "TSPSOL",
          "NODE_COORD_TYPE",
          "DISPLAY_DATA_TYPE",
          "EDGE_WEIGHT_FORMAT",
          "EOF");
  private static final Map<String, Metric> METRICS =
      Map.of(
          "EUC_2D",
          Metric.EUCLIDEAN_ROUNDED,
          "CEIL_2D",
          Metric.EUCLIDEAN_CEILING,
          "FLOOR_2D",
          Metric.EUCLIDEAN_FLOOR,
          "EXACT_2D",
          Metric.EUCLIDEAN,
          "ATT",
          Metric.PSEUDO_EUCLIDEAN,
          "GEO",
          Metric.TSPLIB_GEO);

  private final TextFile file;
  private final TsplibFile tsplib;
  private final NumberReader numbers;
  private final InstanceDraft draft;
  private final Line dimension;
  private final double[] x;
  private final double[] y;
  private final double[] scores;
  private final String mapSection;
  private final Optional<VrplibFleet> fleet;
  private final String rewardSection;
  private final boolean placed;
  private Optional<EdgeWeights> weights = Optional.empty();
  private final List<Integer> depots = new ArrayList<>();

  private TsplibFormat(TextFile file, boolean placed) {
    this.placed = placed;
    this.file = file;
    tsplib = new TsplibFile(file);
    numbers = tsplib.numbers();
    draft = new InstanceDraft(file);
    dimension = tsplib.require("DIMENSION");
    int size = numbers.count(dimension.text(), 0, dimension.number(), "DIMENSION");
    draft.requireWithinLimit(size, dimension.number());
    if (size == 0) {
      throw file.fault(dimension.number(), "DIMENSION must be at least 1");
    }
    x = new double[size];
    Arrays.fill(x, Double.NaN);
    y = x.clone();
    scores = x.clone();
    mapSection = tsplib.find(COORDINATES).isPresent() ? COORDINATES : DISPLAY;
    boolean vrplib = tsplib.find(PRIZES).isPresent() && tsplib.find(SCORES).isEmpty();
    rewardSection = vrplib ? PRIZES : SCORES;
    fleet = vrplib ? Optional.of(new VrplibFleet(file, tsplib, size)) : Optional.empty();
  }

  /** Takes whether the options say where the vehicles start. */
  static InstanceDraft read(TextFile file, boolean placed) {
    return new TsplibFormat(file, placed).read();
  }

  private InstanceDraft read() {
    refuseOtherContent();
    readMetric();
    tsplib.eachRow(this::readRow);
    requireComplete(rewardSection, scores);
    if (draft.metric.isPresent()) {
      requireComplete(mapSection, x);
    }
    addNodes();
    draft.matrix = weights.map(EdgeWeights::finish);
    if (fleet.isEmpty()) {
      draft.tmax = tsplib.amount("COST_LIMIT").map(TimeSpan::bare);
      draft.vehicles = Optional.of(1);
      draft.depotScores = true;
    }
    List<String> ignored =
        tsplib.unread().stream().filter(keyword -> !DESCRIPTIVE.contains(keyword)).toList();
    if (!ignored.isEmpty()) {
      file.warn("ignored " + Words.list(ignored));
    }
    return draft;
  }

  private void addNodes() {
    if (depots.isEmpty()) {
      depots.add(0);
    }
    draft.start = depots.get(0);
    fleet.ifPresent(rules -> rules.applyTo(draft, depots, placed));

    int required = 0;
    for (int node = 0; node < x.length; node++) {
      boolean depot = depots.contains(node);
      if (fleet.isEmpty()) {
        draft.add(new InstanceDraft.Node(dimension.number(), x[node], y[node], scores[node], 0));
      } else {
        boolean mandatory = !depot && scores[node] == 0;
        required += mandatory ? 1 : 0;
        draft.add(
            new InstanceDraft.Node(
                dimension.number(),
                x[node],
                y[node],
                scores[node],
                fleet.get().serviceTime(node, depot),
                fleet.get().rulesOf(node, mandatory)));
      }
    }
    if (required > 0) {
      file.note("customers with a prize of 0 are mandatory, as in PyVRP: " + required);
    }
  }

  private void refuseOtherContent() {
    if (tsplib.find("NODE_SEQUENCE_SECTION").isPresent()) {
      throw file.fault("this is a solution, not an instance");
    }
    if (tsplib.find(rewardSection).isEmpty()) {
      throw file.fault(
          "this TSPLIB file has no "
              + SCORES
              + " or "
              + PRIZES
              + ", so there is nothing to collect");
    }
  }

  private void readMetric() {
    Line type = tsplib.require("EDGE_WEIGHT_TYPE");
    String name = type.text().toUpperCase(Locale.ROOT);
    if (name.equals("EXPLICIT")) {
      weights = Optional.of(new EdgeWeights(file, tsplib.require("EDGE_WEIGHT_FORMAT"), x.length));
      draft.metric = tsplib.find(mapSection).map(forTheMapAlone -> Metric.EUCLIDEAN);
    } else if (METRICS.containsKey(name)) {
      tsplib.require(COORDINATES);
      // The VRPLIB package, which PyVRP reads with, does not round.
      draft.metric =
          Optional.of(
              fleet.isPresent() && name.equals("EUC_2D") ? Metric.EUCLIDEAN : METRICS.get(name));
    } else {
      throw file.fault(
          type.number(),
          "EDGE_WEIGHT_TYPE must be EUC_2D, EXACT_2D, CEIL_2D, FLOOR_2D, ATT, GEO or EXPLICIT, not "
              + Words.quote(name));
    }
  }

  private void readRow(String section, Cells row) {
    switch (section) {
      case COORDINATES, DISPLAY -> {
        if (section.equals(mapSection)) {
          readCoordinates(row);
        }
      }
      case SCORES, PRIZES -> {
        int node = newNode(row, 2, "a node and its score", scores);
        scores[node] = numbers.amount(row.get(1), 0, row.line(), "the score");
      }
      case "EDGE_WEIGHT_SECTION" -> readWeights(row);
      case "DEPOT_SECTION" -> row.values().forEach(word -> readDepot(word, row.line()));
      default -> {
        if (!fleet.map(rules -> rules.readRow(section, row)).orElse(false)) {
          throw file.fault(row.line(), section + " is not part of an orienteering problem");
        }
      }
    }
  }

  private void readCoordinates(Cells row) {
    int node = newNode(row, 3, "a node, x and y", x);
    // GEO gives the latitude first.
    boolean swapped = draft.metric.equals(Optional.of(Metric.TSPLIB_GEO));
    x[node] = numbers.number(row.get(swapped ? 2 : 1), 0, row.line(), "a coordinate");
    y[node] = numbers.number(row.get(swapped ? 1 : 2), 0, row.line(), "a coordinate");
  }

  private void readWeights(Cells row) {
    EdgeWeights matrix =
        weights.orElseThrow(() -> file.fault(row.line(), "weights need the type EXPLICIT"));
    for (String word : row.values()) {
      matrix.add(numbers.amount(word, 0, row.line(), "a weight"), row.line());
    }
  }

  private void readDepot(String word, long line) {
    if (!word.equals("-1")) {
      if (!depots.isEmpty()
          && ((fleet.isEmpty() && !placed) || depots.size() == Instance.MAX_FLEET)) {
        throw file.fault(line, InstanceFiles.SEVERAL_DEPOTS);
      }
      depots.add(node(word, line));
    }
  }

  private int newNode(Cells row, int width, String expected, double[] soFar) {
    if (row.size() != width) {
      String found = Words.quote(String.join(" ", row.values()));
      throw file.fault(row.line(), "expected " + expected + ", but found " + found);
    }
    int node = node(row.get(0), row.line());
    if (!Double.isNaN(soFar[node])) {
      throw file.fault(row.line(), "node " + row.get(0) + " appears twice");
    }
    return node;
  }

  private int node(String word, long line) {
    int id = numbers.count(word, 0, line, "the node");
    if (id < 1 || id > x.length) {
      throw file.fault(line, "node " + id + " is not from 1 to DIMENSION " + x.length);
    }
    return id - 1;
  }

  private void requireComplete(String section, double[] values) {
    long found = Arrays.stream(values).filter(value -> !Double.isNaN(value)).count();
    if (found < values.length) {
      throw file.fault(
          dimension.number(),
          "DIMENSION states " + values.length + " nodes, but " + section + " has " + found);
    }
  }
}
