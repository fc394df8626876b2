package org.topbench.bench.tuning;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Elitist iterated racing: race a field, keep its best, draw newcomers ever closer to them, and
 * race again. Its course depends on the seed and the costs alone, so stored costs replay it.
 */
final class IteratedRace {
  /** The runs of the smallest race: two candidates up to the first test. */
  static final int MIN_BUDGET = 2 * Race.FIRST_TEST;

  private static final int FEWEST_RACES = 3;
  private static final int MIN_RUNS_PER_RACE = 40;
  private static final int MAX_NEWCOMERS = 100;

  /** With one parameter, a race has this many times as many blocks as candidates. */
  private static final double BLOCKS_PER_CANDIDATE_IN_FIELD = 5;

  private static final double FIRST_SPREAD = 0.2;
  private static final double SPREAD_DECAY = 0.7;
  private static final int DRAWS_FOR_PREDICTED_BEST = 200;
  private static final int DRAWS_PER_NEWCOMER = 20;

  private final Space space;
  private final CandidateCosts objective;
  private final Random random;
  private final Scoreboard board = new Scoreboard();
  private final int eliteCount;
  private List<Candidate> elites = List.of();
  private int races;

  IteratedRace(Space space, CandidateCosts objective, long seed) {
    this.space = space;
    this.objective = objective;
    random = new Random(seed);
    eliteCount = 2 + log2(space.size());
  }

  /** Returns the winner of at most {@code budget} trials. The starters join the first race. */
  Candidate run(List<Candidate> starters, int budget) throws IOException {
    return race(size -> firstField(starters, size), budget);
  }

  /** Goes on from the elites, with newcomers as widely spread as at first, to a larger budget. */
  Candidate extend(int budget) throws IOException {
    return race(size -> nextField(new ResponseSurface(space, board), size, 1), budget);
  }

  private Candidate race(IntFunction<List<Candidate>> opening, int budget) throws IOException {
    int left = budget - board.runs();
    int planned =
        Math.max(1, Math.min(FEWEST_RACES + log2(space.size()), left / MIN_RUNS_PER_RACE));
    int share = left / planned;
    List<Candidate> field = opening.apply(fieldSize(share));
    // Races that are decided early leave runs over for further ones.
    for (int race = 1; race <= 2 * planned; race++) {
      // Half of a race is run before any test, since instances disagree on what is best.
      int firstTest = Math.max(Race.FIRST_TEST, share / (2 * field.size()));
      int enough = race >= planned ? 1 : eliteCount;
      List<Candidate> survivors =
          new Race(++races, field, objective, board, random)
              .run(firstTest, board.runs() + share, enough);
      ResponseSurface surface = new ResponseSurface(space, board);
      elites = best(survivors.stream(), surface, eliteCount);
      share = (budget - board.runs()) / Math.max(1, planned - race);
      if (race >= planned && share < Math.max(MIN_RUNS_PER_RACE, left / (2 * planned))) {
        break;
      }
      field = nextField(surface, fieldSize(share), race);
    }
    return elites.get(0);
  }

  /** More runs buy more candidates and more blocks for each, in equal measure. */
  private int fieldSize(int runs) {
    int affordable = Math.min(MAX_NEWCOMERS, runs / (2 * Race.FIRST_TEST));
    return Math.max(
        2,
        Math.min(affordable, (int) Math.sqrt(runs * space.size() / BLOCKS_PER_CANDIDATE_IN_FIELD)));
  }

  private List<Candidate> firstField(List<Candidate> starters, int size) {
    Set<Candidate> field = new LinkedHashSet<>(starters);
    field.addAll(space.cover(Math.max(1, size - field.size()), random));
    return List.copyOf(field);
  }

  private List<Candidate> nextField(ResponseSurface surface, int newcomers, int racesRun) {
    double spread = FIRST_SPREAD * StrictMath.pow(SPREAD_DECAY, racesRun - 1);
    Set<Candidate> field = new LinkedHashSet<>(elites);
    field.addAll(best(offspring(spread, DRAWS_FOR_PREDICTED_BEST), surface, 1));
    offspring(spread, DRAWS_PER_NEWCOMER * newcomers)
        .distinct()
        .filter(candidate -> board.of(candidate).isEmpty())
        .limit(newcomers - 1L)
        .forEach(field::add);
    return List.copyOf(field);
  }

  /** Draws near the elites. The lesser of two ranks favours the better ones as parents. */
  private Stream<Candidate> offspring(double spread, int count) {
    List<Candidate> drawn = new ArrayList<>();
    for (int draw = 0; draw < count; draw++) {
      int rank = Math.min(random.nextInt(elites.size()), random.nextInt(elites.size()));
      drawn.add(space.near(elites.get(rank), spread, random));
    }
    return drawn.stream();
  }

  private static List<Candidate> best(Stream<Candidate> among, ResponseSurface surface, int count) {
    record Estimate(Candidate candidate, double cost) {}
    return among
        .map(candidate -> new Estimate(candidate, surface.estimate(candidate)))
        .sorted(Comparator.comparingDouble(Estimate::cost))
        .limit(count)
        .map(Estimate::candidate)
        .toList();
  }

  private static int log2(int value) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(value);
  }
}
