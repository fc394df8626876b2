package org.topbench.bench.tuning;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Elitist iterated racing: race a field, keep its best, draw newcomers ever closer to them, and
 * race again. Its course depends on the seed and the costs alone, so stored costs replay it.
 */
final class IteratedRace {
  /** The runs of the smallest race: two candidates up to the first test. */
  static final int MIN_BUDGET = 2 * Race.FIRST_TEST;

  private static final int MIN_RUNS_PER_RACE = 40;
  private static final int MAX_NEWCOMERS = 100;
  private static final double FIRST_SPREAD = 0.2;
  private static final double SPREAD_DECAY = 0.7;
  private static final int DRAWS_FOR_PREDICTED_BEST = 200;
  private static final int DRAWS_PER_NEWCOMER = 20;

  private final Space space;
  private final Objective objective;
  private final Random random;
  private final Scoreboard board = new Scoreboard();
  private final int eliteCount;

  /**
   * The end of the tuning.
   *
   * @param elites the best survivors of each race, best first
   */
  record Result(List<List<Candidate>> elites, int candidates, int runs) {
    Candidate winner() {
      return elites.get(elites.size() - 1).get(0);
    }
  }

  IteratedRace(Space space, Objective objective, long seed) {
    this.space = space;
    this.objective = objective;
    // java.util.Random, because its sequence is specified and so is the same on every JVM. Its
    // first draws from nearby seeds are alike, which one round of reseeding mends.
    random = new Random(new Random(seed).nextLong());
    eliteCount = 2 + log2(space.size());
  }

  /** Makes at most {@code budget} trials. The {@code starters} join the first race. */
  Result run(List<Candidate> starters, int budget) throws IOException {
    int races = Math.max(1, Math.min(3 + log2(space.size()), budget / MIN_RUNS_PER_RACE));
    List<List<Candidate>> history = new ArrayList<>();
    List<Candidate> field = firstField(starters, fieldSize(budget / races, 1));
    for (int race = 1; race <= races; race++) {
      int share = (budget - board.runs()) / (races - race + 1);
      int enough = race == races ? 1 : eliteCount;
      List<Candidate> survivors =
          new Race(race, field, objective, board, random).run(board.runs() + share, enough);
      ResponseSurface surface = new ResponseSurface(space, board);
      List<Candidate> elites = best(survivors.stream(), surface, eliteCount);
      history.add(elites);
      if (race < races) {
        int size = fieldSize((budget - board.runs()) / (races - race), race + 1);
        field = nextField(elites, surface, size, race);
      }
    }
    return new Result(history, board.candidates().size(), board.runs());
  }

  /** Later races have fewer newcomers for their runs, since closer rivals take longer to part. */
  private static int fieldSize(int runs, int race) {
    return Math.max(2, Math.min(MAX_NEWCOMERS, runs / (Race.FIRST_TEST * (race + 1))));
  }

  private List<Candidate> firstField(List<Candidate> starters, int size) {
    Set<Candidate> field = new LinkedHashSet<>(starters);
    field.addAll(space.cover(Math.max(1, size - field.size()), random));
    return List.copyOf(field);
  }

  private List<Candidate> nextField(
      List<Candidate> elites, ResponseSurface surface, int newcomers, int racesRun) {
    double spread = FIRST_SPREAD * StrictMath.pow(SPREAD_DECAY, racesRun - 1);
    Set<Candidate> field = new LinkedHashSet<>(elites);
    field.addAll(best(offspring(elites, spread, DRAWS_FOR_PREDICTED_BEST), surface, 1));
    offspring(elites, spread, DRAWS_PER_NEWCOMER * newcomers)
        .distinct()
        .filter(candidate -> board.of(candidate).isEmpty())
        .limit(newcomers - 1L)
        .forEach(field::add);
    return List.copyOf(field);
  }

  /** Draws near the elites. The lesser of two ranks favours the better ones as parents. */
  private Stream<Candidate> offspring(List<Candidate> elites, double spread, int count) {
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
