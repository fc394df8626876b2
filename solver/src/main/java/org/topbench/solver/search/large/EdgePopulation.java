package org.topbench.solver.search.large;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.random.RandomStream;
import org.topbench.solver.routes.Tariff;
import org.topbench.solver.run.Run;
import org.topbench.solver.search.Stages;
import org.topbench.solver.search.large.LargeConstants.Assembly;

/**
 * Large plans that improve by {@link EdgeAssembly}. In a generation they stand in a random ring,
 * and each takes from the next. When few gain any more, the worst leave, until one is left.
 */
final class EdgePopulation {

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

  EdgePopulation(Run run, Workspace space, double density, Stages stages, List<Member> founders) {
    this.stages = stages;
    seed = run.seed();
    members = new ArrayList<>(founders);
    tariff = new Tariff(space.network().rules());
    tariff.reset(density, 0, 0);
    random = new RandomStream(~seed, stages.nextStream());
    for (int worker = 0; worker < run.workers().count(); worker++) {
      assemblies.add(
          new EdgeAssembly(space.network(), space.neighbours(), tariff, space.valuation()));
    }
    margin = mean(Member::margin);
    loadMargin = mean(Member::loadMargin);
  }

  /** Breeds until {@code end} at the latest, and returns the best member. */
  Member breed(double end, double visitsPerRoute) {
    double firstMargin = margin;
    double mostLoadMargin = Assembly.MARGIN_RANGE * loadMargin;
    double begin = stages.progress();
    Budget limit = stages.at(end);
    double mostCycles = 0;
    double maturity = 0;
    while (members.size() > 1 && !stages.spent(limit)) {
      double progress = Math.min(1, (stages.progress() - begin) / (end - begin));
      maturity = Math.min(1, Math.max(maturity + Assembly.MATURING, progress));
      tariff.setSmooth(
          margin,
          loadMargin,
          MarginPricing.stiffness(
              Assembly.FIRST_STIFFNESS, Assembly.LAST_STIFFNESS, visitsPerRoute, maturity));
      generation(limit);
      margin += Assembly.STEERING * (mean(Member::margin) - margin);
      loadMargin += Assembly.STEERING * (mean(Member::loadMargin) - loadMargin);
      loadMargin = Math.min(loadMargin, mostLoadMargin);
      margin =
          Math.max(
              firstMargin / Assembly.MARGIN_RANGE,
              Math.min(firstMargin * Assembly.MARGIN_RANGE, margin));
      // Members should grow alike at an even pace, and be one when the budget ends.
      double differences = (double) cycles.get() / members.size();
      mostCycles = Math.max(mostCycles, differences);
      takings *= differences > mostCycles * (1 - progress) ? Assembly.HASTE : 1 / Assembly.HASTE;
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
    if (improved.get() <= Assembly.STALLED_SHARE * members.size()) {
      for (int leaving = 1 + (int) (Assembly.CULLED_SHARE * members.size());
          leaving > 0;
          leaving--) {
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
