package org.topbench.solver.search.large;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Instance;
import org.topbench.solver.moves.MoveSettings;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.Tariff;
import org.topbench.solver.routes.WideWindows;
import org.topbench.solver.run.Run;
import org.topbench.solver.search.Annealer;
import org.topbench.solver.search.Evolution;
import org.topbench.solver.search.LnsParameters;
import org.topbench.solver.search.Population;
import org.topbench.solver.search.RewardScale;
import org.topbench.solver.search.SearchState;
import org.topbench.solver.search.Stages;

/**
 * The search of large plans, where an annealing is too slow to change which regions are served, or
 * to be repeated often. It outlines plans on coarse maps, anneals each briefly, breeds them edge by
 * edge, and anneals the best until it fits.
 */
public final class LargeSearch {
  // The ordinary search is used up to so many customers, and below so many visits.
  private static final int CUSTOMERS = 405;
  private static final int VISITS = 120;
  private static final int VISITS_ON_SHORT_ROUTES = 1500;
  // Visits of a route below which it is short: hard to fit to tmax, and well served by a penalty.
  private static final int SHORT_ROUTE = 60;
  // Types of vehicle above which their depots would swamp a map.
  private static final int MOST_TYPES = 64;
  // No smooth price keeps out a customer that pays this share of a plan, which matters unless the
  // trips to all such take no more than the second share of tmax.
  private static final double DECISIVE_SHARE = 0.1;
  private static final double EASY_SHARE = 0.4;
  // Rough iterations a second, and the entries of a matrix of times that one repays.
  private static final double RATE = 200_000;
  private static final double TIMES_PER_ITERATION = 20;
  // The shares of the budget at which the search for the price of load and the maps end.
  private static final double PILOTED = 0.06;
  private static final double OUTLINED = 0.25;
  // Iterations for each visit of a plan, of a map's search and of a founder: good ones against
  // many.
  private static final double OUTLINE_EFFORT = 6;
  private static final double FOUNDER_EFFORT = 8;
  private static final int MOST_MAPS = 8;
  private static final int MOST_MEMBERS = 200;
  // Iterations for each customer below which making a map would take most of its time.
  private static final double LEAST_OUTLINING = 0.2;
  // Shares of the parameters' temperatures. Heat forgets the outline, and costs a little at every
  // visit.
  private static final double FOUNDER_HEAT = 0.6;
  private static final double FINAL_COLD = 0.25;
  // The least margin to begin with, as a share of reward / (m × tmax). A start that is too cheap
  // takes in whole regions, which no small move can give up again.
  private static final double LEAST_MARGIN = 0.7;

  private final Evolution evolution;
  private final Run run;
  private final Network network;
  private final Stages stages;
  private final double density;
  private final int visits;
  private final double work;
  private final List<Tools> tools = new ArrayList<>();
  private final WideWindows windows;
  private SearchState view;

  /** What one thread anneals with. */
  private record Tools(Workspace space, Annealer annealer, MarginPricing pricing) {}

  /**
   * How the budget after the outline is spent.
   *
   * @param founded the share of it at which the founders end
   * @param finishing the share of the last annealings, which make the routes fit
   * @param rounds their number
   * @param heat their first temperature, as a share of the parameter. More undoes what was bred.
   * @param closing the share of the very last in which a penalty draws the routes within tmax
   */
  private record Schedule(
      double founded, double finishing, int rounds, double heat, double closing) {
    static final Schedule LONG_ROUTES = new Schedule(0.62, 0.06, 1, 0.15, 0.5);
    static final Schedule SHORT_ROUTES = new Schedule(0.62, 0.2, 1, 0.25, 0.9);

    Schedule withWideWindows() {
      return new Schedule(0.45, 0.4, 3, 0.25, closing);
    }
  }

  private LargeSearch(Evolution evolution) {
    this.evolution = evolution;
    SearchState state = evolution.state();
    run = state.run();
    network = run.network();
    stages = state.stages();
    density = state.scale().dominant().density();
    visits = evolution.best().visits();
    work = stages.work(RATE);
    double customers = network.customers();
    if (customers <= Instance.MAX_MATRIX_NODES
        && customers * customers <= TIMES_PER_ITERATION * work) {
      network.tabulate();
    }
    windows = new WideWindows(network);
    view = state;
    equip(windows.ignored());
  }

  /** Turns to a view of the network. */
  private void equip(Network known) {
    view = evolution.state().on(known);
    tools.clear();
    for (int worker = 0; worker < run.workers().count(); worker++) {
      Workspace space = view.workspace(MoveSettings.large(network, visitsPerRoute()));
      tools.add(
          new Tools(
              space,
              new Annealer(view, space, new Population(network)),
              new MarginPricing(space, view.scale(), visits)));
    }
  }

  /**
   * Spends the budget and returns true, if this search is the better one to improve on the plan.
   */
  public static boolean takeOver(Evolution evolution) {
    boolean suited = suits(evolution.state(), evolution.best());
    if (suited) {
      new LargeSearch(evolution).improve();
    }
    return suited;
  }

  /** Returns what keeps this search from improving on a plan, in a user's words. */
  public static Optional<String> obstacle(Network network, Plan plan, RewardScale scale) {
    if (network.rules().mostlyWindows()) {
      return Optional.of("this many places have narrow windows");
    }
    if (network.types() > MOST_TYPES) {
      return Optional.of("there are over " + MOST_TYPES + " types of vehicle");
    }
    double decisive = DECISIVE_SHARE * scale.dominant().meanPay() * plan.visits();
    IntToDoubleFunction trip =
        customer ->
            network.reward(customer) > decisive
                ? network.fromStart(customer) + network.toEnd(customer)
                : 0;
    double lacking =
        IntStream.range(0, network.customers()).mapToDouble(trip).sum()
            - IntStream.range(0, plan.visits()).map(plan::visit).mapToDouble(trip).sum();
    return lacking <= EASY_SHARE * network.rules().horizon()
        ? Optional.empty()
        : Optional.of("it leaves out far places with very large rewards");
  }

  private static boolean suits(SearchState state, Plan plan) {
    Network network = state.run().network();
    boolean shortRoutes = plan.visits() < SHORT_ROUTE * network.vehicles();
    return !state.valuation().byRoute()
        && network.customers() > CUSTOMERS
        && plan.visits() >= (shortRoutes ? VISITS_ON_SHORT_ROUTES : VISITS)
        && obstacle(network, plan, state.scale()).isEmpty();
  }

  private double visitsPerRoute() {
    return (double) visits / network.vehicles();
  }

  private void improve() {
    Schedule schedule =
        visitsPerRoute() < SHORT_ROUTE ? Schedule.SHORT_ROUTES : Schedule.LONG_ROUTES;
    schedule = windows.many() ? schedule.withWideWindows() : schedule;
    double founding = (schedule.founded() - OUTLINED) * work;
    int count = stages.evenedOut((int) Math.min(MOST_MEMBERS, founding / visits / FOUNDER_EFFORT));
    List<Member> members = List.of(new Member(network, LEAST_MARGIN * density, 0));
    members.get(0).plan().copyFrom(evolution.best());
    if (network.rules().hasLoads()) {
      members = anneal(members, 1, PILOTED, FOUNDER_HEAT, 1);
    }
    List<Member> outlines = outline(count, members.get(0).loadMargin(), schedule);
    members = outlines.isEmpty() ? members : outlines;
    if (count == 1 && !windows.many()) {
      anneal(members, count, 1, FOUNDER_HEAT, 1 - 2 * schedule.finishing() * schedule.closing());
      return;
    }
    members = anneal(members, count, schedule.founded(), FOUNDER_HEAT, 1);
    finish(
        new EdgePopulation(view, density, members)
            .breed(1 - schedule.finishing(), visitsPerRoute()),
        schedule);
  }

  /**
   * Makes the routes fit. Each round takes up the wide windows that the last one's plan is near.
   */
  private void finish(Member bred, Schedule schedule) {
    Member member = bred;
    for (int left = schedule.rounds(); left > 0; left--) {
      if (windows.many()) {
        Plan kept = windows.keptTo(member.plan(), view.run().network());
        equip(windows.near(member.plan(), view.run().network(), view.neighbours()));
        member.plan().copyFrom(kept);
      }
      double end = 1 - schedule.finishing() * (left - 1) / schedule.rounds();
      double heat = schedule.heat() * left / schedule.rounds();
      double closing = left == 1 ? 1 - schedule.closing() : 1;
      member = anneal(List.of(member), stages.concurrent(), end, heat, closing).get(0);
    }
  }

  private List<Member> outline(int members, double loadMargin, Schedule schedule) {
    double share = OUTLINED * work;
    if (share < LEAST_OUTLINING * network.customers()) {
      return List.of();
    }
    int wanted = (int) Math.min(members, share / (OUTLINE_EFFORT * visits));
    int maps = stages.evenedOut(Math.min(wanted, MOST_MAPS));
    int perMap = Math.max(1, wanted / maps);
    long each = (long) Math.max(1, share / maps / perMap);
    // A search that is begun may take from the next stage, since half an outline is worth little.
    Budget latest = stages.at(schedule.founded());
    Member[] outlines = new Member[maps * perMap];
    stages.share(
        maps,
        stages.at(OUTLINED),
        (worker, map, stream, quota, deadline) -> {
          Workspace space = tools.get(worker).space();
          space.random().reseed(~run.seed(), stream);
          CoarseSearch search = new CoarseSearch(run, space, each, density, loadMargin);
          double margin = Math.max(search.price(), loadMargin > 0 ? 0 : LEAST_MARGIN * density);
          long done = 0;
          for (int k = 0; k < perMap && (k == 0 || run.clock().seconds() < deadline); k++) {
            Member outline = new Member(network, margin, loadMargin);
            done += search.solve(each, latest.seconds(), outline.plan());
            outlines[k * maps + map] = outline;
          }
          return done;
        });
    return Arrays.stream(outlines)
        .filter(made -> made != null && made.plan().routes() > 0)
        .toList();
  }

  /**
   * Anneals {@code count} members from the starts in turn, until a share of the budget.
   *
   * @param heat the first temperature, as a share of the parameter for a new plan
   * @param closing the share of an annealing after which its routes are drawn within tmax
   */
  private List<Member> anneal(
      List<Member> starts, int count, double end, double heat, double closing) {
    double hot = heat * run.settings().real(LnsParameters.START_TEMPERATURE);
    double cold = (end == 1 ? FINAL_COLD : 1) * run.settings().real(LnsParameters.END_TEMPERATURE);
    Member[] members = new Member[count];
    stages.share(
        count,
        stages.at(end),
        (worker, index, stream, quota, deadline) -> {
          Tools own = tools.get(worker);
          Member start = starts.get(index % starts.size());
          own.space.random().reseed(~run.seed(), stream);
          own.space.routes().load(start.plan());
          long done =
              own.annealer.anneal(own.pricing.from(start, closing), hot, cold, quota, deadline);
          Tariff tariff = own.space.prices().tariff();
          members[index] = new Member(network, tariff.time().margin(), tariff.load().margin());
          own.space.routes().writeTo(members[index].plan());
          own.annealer.finish();
          members[index].spare().copyFrom(own.annealer.best());
          return done;
        });
    List<Member> made = Arrays.stream(members).filter(Objects::nonNull).toList();
    for (Member member : made) {
      Plan plan = windows.keptTo(member.spare(), view.run().network());
      if (IntStream.range(0, plan.routes())
          .allMatch(route -> network.rules().allows(plan, route))) {
        evolution.consider(plan);
      }
    }
    return made;
  }
}
