package org.topbench.solver.search.large;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Instance;
import org.topbench.solver.moves.MoveSettings;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.objective.Valuation;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.Tariff;
import org.topbench.solver.run.Run;
import org.topbench.solver.search.Annealer;
import org.topbench.solver.search.Cooling;
import org.topbench.solver.search.Handover;
import org.topbench.solver.search.Individual;
import org.topbench.solver.search.LnsParameters;
import org.topbench.solver.search.Population;
import org.topbench.solver.search.RewardScale;
import org.topbench.solver.search.Stages;
import org.topbench.solver.search.large.LargeConstants.Coarsening;
import org.topbench.solver.search.large.LargeConstants.Finishing;
import org.topbench.solver.search.large.LargeConstants.Large;

/**
 * The search of large plans, where an annealing is too slow to change which regions are served, or
 * to be repeated often. It outlines plans on coarse maps, anneals each briefly, breeds them edge by
 * edge, and anneals the best until it fits.
 */
public final class LargeSearch {
  private final Run run;
  private final Network network;

  private final RewardScale scale;
  private final Stages stages;
  private final Consumer<Plan> finished;
  private final double work;
  private final List<Tools> tools = new ArrayList<>();

  /** Routes to anneal, and the margins of time and of load to begin with. */
  private record Start(Plan plan, double margin, double loadMargin) {}

  /** What one thread anneals with. */
  private record Tools(Workspace space, Annealer annealer, MarginPricing pricing) {}

  private LargeSearch(Handover offer) {
    run = offer.run();
    scale = offer.scale();
    stages = offer.stages();
    finished = offer.finished();
    work = stages.work(Large.RATE);
    long customers = run.network().customers();
    boolean repaid =
        customers <= Instance.MAX_MATRIX_NODES
            && (double) (customers * customers) <= Large.TIMES_PER_ITERATION * work;
    network = repaid ? run.network().tabulated() : run.network();
    MoveSettings settings = MoveSettings.large(network, visitsPerRoute());
    int longestString = (int) run.settings().integer(LnsParameters.STRING_LENGTH);
    for (int worker = 0; worker < run.workers().count(); worker++) {
      Workspace space = Workspace.of(network, offer.neighbours(), offer.valuation(), 0, settings);
      tools.add(
          new Tools(
              space,
              new Annealer(space, new Population(network), longestString, run.clock()),
              new MarginPricing(space, scale)));
    }
  }

  /**
   * Spends the budget and returns true, if this search is the better one to improve on the plan.
   */
  public static boolean takeOver(Handover offer) {
    boolean suited = suits(offer.run().network(), offer.valuation(), offer.scale(), offer.best());
    if (suited) {
      new LargeSearch(offer).improve(offer.best().plan());
    }
    return suited;
  }

  private static boolean suits(
      Network network, Valuation valuation, RewardScale scale, Individual plan) {
    boolean shortRoutes = plan.visits() < Large.SHORT_ROUTE * network.vehicles();
    int least = shortRoutes ? Large.VISITS_ON_SHORT_ROUTES : Large.VISITS;
    if (network.rules().mostlyWindows()
        || network.types() > Large.MOST_TYPES
        || valuation.byRoute()
        || network.customers() <= Large.CUSTOMERS
        || plan.visits() < least) {
      return false;
    }
    // No smooth price keeps out a customer that pays as much as a good part of the plan,
    // which matters unless all such are easy to take in.
    double decisive = Large.DECISIVE_SHARE * scale.dominant().meanPay() * plan.visits();
    double trips =
        IntStream.range(0, network.customers())
            .filter(customer -> valuation.pay(customer) > decisive && !plan.visits(customer))
            .mapToDouble(customer -> network.fromStart(customer) + network.toEnd(customer))
            .sum();
    return trips <= Large.EASY_SHARE * network.rules().horizon();
  }

  /** A start that is too cheap takes in whole regions, which no small move can give up again. */
  private double leastMargin() {
    return Large.MARGIN_PER_DENSITY * scale.dominant().density();
  }

  private double visitsPerRoute() {
    return (double) scale.visits() / network.vehicles();
  }

  /** Spends the budget on plans that may beat the best so far. */
  private void improve(Plan best) {
    double affordable = Large.FOUNDING * work / scale.visits() / Large.ITERATIONS_PER_VISIT;
    int count = stages.evenedOut((int) Math.min(Large.MOST_MEMBERS, affordable));
    Finishing finish =
        visitsPerRoute() < Large.SHORT_ROUTE ? Finishing.SHORT_ROUTES : Finishing.LONG_ROUTES;
    Plan known = new Plan(network);
    known.copyFrom(best);
    Start start = new Start(known, leastMargin(), 0);
    if (network.rules().hasLoads()) {
      start = startOf(anneal(List.of(start), 1, Large.PILOT, Large.FOUNDER_HEAT, 1, 1).get(0));
    }
    List<Start> outlines = outline(count, start.loadMargin());
    if (outlines.isEmpty()) {
      outlines = List.of(start);
    }
    if (count == 1) {
      anneal(outlines, count, 1, Large.FOUNDER_HEAT, Large.FINAL_COLD, 1 - 2 * finish.closing());
      return;
    }
    List<Member> founders =
        anneal(outlines, count, Large.OUTLINING + Large.FOUNDING, Large.FOUNDER_HEAT, 1, 1);
    Member bred =
        new EdgePopulation(run, tools.get(0).space(), scale.dominant().density(), stages, founders)
            .breed(1 - finish.share(), visitsPerRoute());
    anneal(
        List.of(startOf(bred)),
        stages.concurrent(),
        1,
        finish.heat(),
        Large.FINAL_COLD,
        1 - finish.closing() / finish.share());
  }

  private static Start startOf(Member member) {
    return new Start(member.plan(), member.margin(), member.loadMargin());
  }

  private List<Start> outline(int members, double loadMargin) {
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
          CoarseSearch search =
              new CoarseSearch(run, space, regions, scale.dominant().density(), loadMargin);
          long done = 0;
          for (int k = 0; k < perMap && (k == 0 || run.clock().seconds() < deadline); k++) {
            Plan plan = new Plan(network);
            done += search.solve(each, latest, plan);
            if (plan.routes() > 0) {
              outlines[k * maps + map] =
                  new Start(
                      plan,
                      Math.max(search.price(), loadMargin > 0 ? 0 : leastMargin()),
                      loadMargin);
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
                      own.pricing().from(start.margin(), start.loadMargin(), closing),
                      cooling,
                      quota,
                      stages.whole(),
                      stages.iterations());
          Member member = new Member(network);
          own.space().routes().writeTo(member.plan());
          Tariff tariff = own.space().prices().tariff();
          member.rate(Double.NEGATIVE_INFINITY, tariff.time().margin(), tariff.load().margin());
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
