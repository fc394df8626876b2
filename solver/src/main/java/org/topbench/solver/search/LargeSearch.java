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
import org.topbench.solver.search.LargeConstants.Coarsening;
import org.topbench.solver.search.LargeConstants.Finishing;
import org.topbench.solver.search.LargeConstants.Large;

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

  /** Routes to anneal, and the margin to begin with. */
  private record Start(Plan plan, double margin) {}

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
    boolean shortRoutes = plan.visits() < Large.SHORT_ROUTE * network.vehicles();
    int least =
        Math.max(
            shortRoutes ? Large.VISITS_ON_SHORT_ROUTES : Large.VISITS,
            network.symmetric() ? 0 : Large.ASYMMETRIC_VISITS);
    if (!network.instance().rules().isEmpty()
        || valuation.byRoute()
        || network.customers() <= Large.CUSTOMERS
        || plan.visits() < least) {
      return false;
    }
    // No smooth price keeps out a customer that pays as much as a good part of the plan.
    double decisive = Large.DECISIVE_SHARE * scale.dominant().prize() * plan.visits();
    return IntStream.range(0, network.customers())
        .noneMatch(customer -> valuation.prize(customer) > decisive && !plan.visits(customer));
  }

  /** A start that is too cheap takes in whole regions, which no small move can give up again. */
  private double leastMargin() {
    return Large.MARGIN_PER_DENSITY * scale.dominant().density();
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
    Finishing finish =
        visitsPerRoute() < Large.SHORT_ROUTE ? Finishing.SHORT_ROUTES : Finishing.LONG_ROUTES;
    List<Start> outlines = outline(count);
    if (outlines.isEmpty()) {
      Plan known = new Plan(network);
      known.copyFrom(best);
      outlines = List.of(new Start(known, leastMargin()));
    }
    if (count == 1 || !network.symmetric()) {
      anneal(outlines, count, 1, Large.FOUNDER_HEAT, Large.FINAL_COLD, 1 - 2 * finish.closing());
      return;
    }
    List<Member> founders =
        anneal(outlines, count, Large.OUTLINING + Large.FOUNDING, Large.FOUNDER_HEAT, 1, 1);
    Member bred =
        new EdgePopulation(run, network, neighbours, stages, founders)
            .breed(1 - finish.share(), visitsPerRoute());
    anneal(
        List.of(new Start(bred.plan(), bred.margin())),
        stages.concurrent(),
        1,
        finish.heat(),
        Large.FINAL_COLD,
        1 - finish.closing() / finish.share());
  }

  private List<Start> outline(int members) {
    double share = Large.OUTLINING * work;
    if (share < Coarsening.LEAST_ITERATIONS_PER_CUSTOMER * network.customers()) {
      return List.of();
    }
    int wanted =
        (int) Math.min(members, share / (Coarsening.ITERATIONS_PER_VISIT * scale.visits()));
    int maps = stages.evenedOut(Math.min(wanted, Coarsening.MOST_MAPS));
    int perMap = Math.max(1, wanted / maps);
    long each = (long) Math.max(1, share / maps / perMap);
    int regions =
        (int)
            Math.min(
                Math.min(Coarsening.MOST_REGIONS, network.customers() / Coarsening.LEAST_CUSTOMERS),
                Coarsening.REGIONS_PER_ROOT * Math.sqrt((double) each));
    Budget end = stages.at(Large.OUTLINING);
    // A search that is begun may take from the next stage, since half an outline is worth little.
    double latest = stages.at(Large.OUTLINING + Large.FOUNDING).seconds();
    Start[] outlines = new Start[maps * perMap];
    stages.share(
        maps,
        end,
        (worker, map, stream, quota, deadline) -> {
          Workspace space = tools.get(worker).space();
          space.random().reseed(~run.seed(), stream);
          CoarseSearch search = new CoarseSearch(run, space, regions, scale.dominant().density());
          long done = 0;
          for (int k = 0; k < perMap && (k == 0 || run.clock().seconds() < deadline); k++) {
            Plan plan = new Plan(network);
            done += search.solve(each, latest, plan);
            if (plan.routes() > 0) {
              outlines[k * maps + map] = new Start(plan, Math.max(search.price(), leastMargin()));
            }
          }
          return done;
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
      List<Start> starts, int count, double end, double heat, double cold, double closing) {
    double to = cold * run.settings().real(LnsParameters.END_TEMPERATURE);
    double from = Math.max(to, heat * run.settings().real(LnsParameters.START_TEMPERATURE));
    Member[] members = new Member[count];
    stages.share(
        count,
        stages.at(end),
        (worker, index, stream, quota, deadline) -> {
          Tools own = tools.get(worker);
          Start start = starts.get(index % starts.size());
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
          if (end == 1 && done > 0) {
            own.annealer().topUp();
          }
          member.spare().copyFrom(own.annealer().best());
          members[index] = member;
          return done;
        });
    List<Member> made = Arrays.stream(members).filter(Objects::nonNull).toList();
    made.forEach(member -> finished.accept(member.spare()));
    return made;
  }
}
