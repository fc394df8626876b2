package org.topbench.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Instance;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.run.Run;
import org.topbench.solver.search.SearchConstants.Coarsening;
import org.topbench.solver.search.SearchConstants.Large;

/**
 * The search of large plans, where an annealing is too slow to change which regions are served, or
 * to be repeated often. It outlines plans on coarse maps, anneals each briefly, breeds them edge by
 * edge, and anneals the best until it fits.
 */
final class LargeSearch {
  private final Run run;
  private final Network network;
  private final Neighbours neighbours;
  private final RewardScale scale;
  private final Stages stages;
  private final Consumer<Plan> finished;
  private final double work;
  private final List<Tools> tools = new ArrayList<>();

  /** What one thread anneals with. */
  private record Tools(Workspace space, Annealer annealer, MarginPricing pricing) {}

  /** Takes a listener for feasible plans, which it calls on the caller's thread. */
  LargeSearch(
      Run run,
      Neighbours neighbours,
      Valuation valuation,
      RewardScale scale,
      Stages stages,
      Consumer<Plan> finished) {
    this.run = run;
    this.neighbours = neighbours;
    this.scale = scale;
    this.stages = stages;
    this.finished = finished;
    work = stages.work(Large.RATE);
    long customers = run.network().customers();
    boolean repaid =
        customers <= Instance.MAX_MATRIX_NODES
            && (double) (customers * customers) <= Large.TIMES_PER_ITERATION * work;
    network = repaid ? run.network().tabulated() : run.network();
    PlanSize size = visitsPerRoute() > Large.LONG_ROUTE ? PlanSize.LONG_ROUTES : PlanSize.LARGE;
    int longestString = (int) run.settings().integer(LnsParameters.STRING_LENGTH);
    for (int worker = 0; worker < run.workers().count(); worker++) {
      Workspace space = Workspace.of(network, neighbours, valuation, 0, size);
      tools.add(
          new Tools(
              space,
              new Annealer(space, new Population(network), longestString, run.clock()),
              new MarginPricing(space, scale)));
    }
  }

  /** Returns whether this search is the better one to improve on a plan. */
  static boolean suits(Network network, Valuation valuation, RewardScale scale, Individual plan) {
    if (valuation.byPlace()
        || network.customers() <= Large.CUSTOMERS
        || plan.visits() < Large.VISITS) {
      return false;
    }
    // No smooth price keeps out a customer that pays as much as a good part of the plan.
    double decisive = Large.DECISIVE_SHARE * scale.dominant().prize() * plan.visits();
    return IntStream.range(0, network.customers())
        .noneMatch(customer -> valuation.prize(customer) > decisive && !plan.visits(customer));
  }

  private double visitsPerRoute() {
    return (double) scale.visits() / network.vehicles();
  }

  /** Spends the budget on plans that may beat the best so far. */
  void improve(Plan best) {
    double affordable = Large.FOUNDING * work / scale.visits() / Large.ITERATIONS_PER_VISIT;
    // The crossover reverses paths, so it needs symmetric times.
    int count =
        stages.evenedOut(network.symmetric() ? (int) Math.min(Large.MOST_MEMBERS, affordable) : 1);
    List<Member> outlines = outline(count, best);
    if (count == 1 || !network.symmetric()) {
      anneal(outlines, count, 1, Large.FOUNDER_HEAT, Large.FINAL_COLD, Large.LONE_CLOSING);
      return;
    }
    List<Member> founders =
        anneal(outlines, count, Large.OUTLINING + Large.FOUNDING, Large.FOUNDER_HEAT, 1, 1);
    Member bred =
        new EdgePopulation(run, network, neighbours, stages, founders)
            .breed(1 - Large.FINISHING, visitsPerRoute());
    anneal(
        List.of(bred),
        stages.concurrent(),
        1,
        Large.FINAL_HEAT,
        Large.FINAL_COLD,
        Large.FINAL_CLOSING);
  }

  private List<Member> outline(int members, Plan best) {
    double share = Large.OUTLINING * work;
    if (share < Coarsening.LEAST_ITERATIONS_PER_CUSTOMER * network.customers()) {
      Member known = new Member(network);
      known.plan().copyFrom(best);
      known.rate(0, Large.MARGIN_PER_DENSITY * scale.dominant().density());
      return List.of(known);
    }
    int maps =
        stages.evenedOut(
            (int) Math.min(members, share / (Coarsening.ITERATIONS_PER_VISIT * scale.visits())));
    long each = (long) Math.ceil(share / maps);
    int regions =
        (int)
            Math.min(
                Math.min(Coarsening.MOST_REGIONS, network.customers() / Coarsening.LEAST_CUSTOMERS),
                Coarsening.REGIONS_PER_ROOT * Math.sqrt((double) each));
    Budget end = stages.at(Large.OUTLINING);
    Member[] outlines = new Member[maps];
    stages.share(
        maps,
        end,
        (worker, index, stream, quota, deadline) -> {
          Workspace space = tools.get(worker).space();
          space.random().reseed(~run.seed(), stream);
          CoarseSearch search = new CoarseSearch(space, regions, scale.dominant().density());
          outlines[index] = new Member(network);
          outlines[index].rate(0, search.price());
          // The first must get its iterations even if the set-up has used up the stage.
          Budget budget =
              new Budget(
                  Math.max(1, Math.min(each, quota)),
                  index == 0 ? stages.at(2 * Large.OUTLINING).seconds() : end.seconds());
          return search.solve(run, space.random().nextLong(), budget, outlines[index].plan());
        });
    return Arrays.stream(outlines).filter(Objects::nonNull).toList();
  }

  /**
   * Anneals {@code count} members from the starts in turn, until a share of the budget.
   *
   * @param heat the first temperature, as a share of the parameter for a new plan
   * @param cold the last temperature, as a share of its parameter
   * @param closing the share of an annealing after which its routes are drawn within tmax
   */
  private List<Member> anneal(
      List<Member> starts, int count, double end, double heat, double cold, double closing) {
    double to = cold * run.settings().real(LnsParameters.END_TEMPERATURE);
    double from = Math.max(to, heat * run.settings().real(LnsParameters.START_TEMPERATURE));
    Member[] members = new Member[count];
    stages.share(
        count,
        stages.at(end),
        (worker, index, stream, quota, deadline) -> {
          Tools own = tools.get(worker);
          Member start = starts.get(index % starts.size());
          own.space().random().reseed(~run.seed(), stream);
          own.space().routes().load(start.plan());
          Cooling cooling = new Cooling(from, to, deadline - run.clock().seconds());
          long done =
              own.annealer()
                  .anneal(
                      own.pricing().from(start.margin(), closing),
                      cooling,
                      quota,
                      stages.whole(),
                      stages.iterations());
          Member member = new Member(network);
          own.space().routes().writeTo(member.plan());
          member.rate(Double.NEGATIVE_INFINITY, own.space().prices().margin());
          own.annealer().finish();
          member.spare().copyFrom(own.annealer().best());
          members[index] = member;
          return done;
        });
    List<Member> made = Arrays.stream(members).filter(Objects::nonNull).toList();
    made.forEach(member -> finished.accept(member.spare()));
    return made;
  }
}
