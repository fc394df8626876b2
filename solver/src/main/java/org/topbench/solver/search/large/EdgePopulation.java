package org.topbench.solver.search.large;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.random.RandomStream;
import org.topbench.solver.routes.Tariff;
import org.topbench.solver.run.Run;
import org.topbench.solver.search.SearchState;
import org.topbench.solver.search.Stages;

/**
 * Large plans that improve by {@link EdgeAssembly}. In a generation they stand in a random ring,
 * and each takes from the next. When few gain any more, the worst leave, until one is left.
 */
final class EdgePopulation {
  // The stiffness of prices in the first and last generation, and the least share of that rise in
  // each.
  private static final double FIRST_STIFFNESS = 10;
  private static final double LAST_STIFFNESS = 200;
  private static final double MATURING = 0.01;
  // Share by which the margin follows the members' in a generation, and the factor within which it
  // stays, since members cannot always get shorter.
  private static final double STEERING = 0.1;
  private static final double MARGIN_RANGE = 2;
  // The factor by which a member takes more or fewer cycles, to keep pace with the budget.
  private static final double HASTE = 1.3;
  // Share of the members that improve, at or below which the second share leaves.
  private static final double STALLED_SHARE = 0.15;
  private static final double CULLED_SHARE = 0.05;

  private final long seed;
  private final Stages stages;
  private final Tariff tariff;
  private final List<EdgeAssembly> assemblies = new ArrayList<>();
  private final RandomStream random;
  private final List<Member> members;
  private final AtomicInteger cycles = new AtomicInteger();
  private final AtomicInteger improved = new AtomicInteger();
  private final Stages.Piece crossing = this::cross;
  private double margin;
  private double loadMargin;
  private double takings = 1;

  EdgePopulation(SearchState state, double density, List<Member> founders) {
    Run run = state.run();
    stages = state.stages();
    seed = run.seed();
    members = new ArrayList<>(founders);
    tariff = new Tariff(run.network().rules());
    tariff.reset(density, 0, 0);
    random = new RandomStream(~seed, stages.nextStream());
    for (int worker = 0; worker < run.workers().count(); worker++) {
      assemblies.add(
          new EdgeAssembly(run.network(), state.neighbours(), tariff, state.valuation()));
    }
    margin = mean(Member::margin);
    loadMargin = mean(Member::loadMargin);
  }

  /** Breeds until {@code end} at the latest, and returns the best member. */
  Member breed(double end, double visitsPerRoute) {
    double firstMargin = margin;
    double mostLoadMargin = MARGIN_RANGE * loadMargin;
    double begin = stages.progress();
    Budget limit = stages.at(end);
    double mostCycles = 0;
    double maturity = 0;
    while (members.size() > 1 && !stages.spent(limit)) {
      double progress = Math.min(1, (stages.progress() - begin) / (end - begin));
      maturity = Math.min(1, Math.max(maturity + MATURING, progress));
      tariff.setSmooth(
          margin,
          loadMargin,
          MarginPricing.stiffness(FIRST_STIFFNESS, LAST_STIFFNESS, visitsPerRoute, maturity));
      generation(limit);
      margin += STEERING * (mean(Member::margin) - margin);
      loadMargin += STEERING * (mean(Member::loadMargin) - loadMargin);
      loadMargin = Math.min(loadMargin, mostLoadMargin);
      margin = Math.max(firstMargin / MARGIN_RANGE, Math.min(firstMargin * MARGIN_RANGE, margin));
      // Members should grow alike at an even pace, and be one when the budget ends.
      double differences = (double) cycles.get() / members.size();
      mostCycles = Math.max(mostCycles, differences);
      takings *= differences > mostCycles * (1 - progress) ? HASTE : 1 / HASTE;
      takings = Math.max(1, Math.min(differences, takings));
      cullIfStalled();
    }
    Member best = members.get(0);
    best.rate(best.value(), margin, loadMargin);
    return best;
  }

  private void generation(Budget limit) {
    for (int k = members.size() - 1; k > 0; k--) {
      Collections.swap(members, k, random.nextInt(k + 1));
    }
    cycles.set(0);
    improved.set(0);
    for (int k = 0; k < members.size(); k++) {
      members.get(k).spare().copyFrom(members.get(k).plan());
    }
    stages.share(members.size(), limit, crossing);
    for (int k = 0; k < members.size(); k++) {
      members.get(k).succeed();
      // An insertion sort, which allocates nothing.
      for (int slot = k;
          slot > 0 && members.get(slot - 1).value() < members.get(slot).value();
          slot--) {
        Collections.swap(members, slot - 1, slot);
      }
    }
  }

  private long cross(int worker, int index, long stream, long quota, double deadline) {
    Member member = members.get(index);
    EdgeAssembly assembly = assemblies.get(worker);
    assembly.random().reseed(~seed, stream);
    cycles.addAndGet(
        assembly.compare(member.plan(), members.get((index + 1) % members.size()).plan()));
    improved.addAndGet(assembly.take((int) takings, member) ? 1 : 0);
    return 1L + assembly.trials();
  }

  private void cullIfStalled() {
    if (improved.get() <= STALLED_SHARE * members.size()) {
      for (int leaving = 1 + (int) (CULLED_SHARE * members.size()); leaving > 0; leaving--) {
        members.remove(members.size() - 1);
      }
    }
  }

  private double mean(ToDoubleFunction<Member> price) {
    double sum = 0;
    for (int k = 0; k < members.size(); k++) {
      sum += price.applyAsDouble(members.get(k));
    }
    return sum / members.size();
  }
}
