package org.topbench.bench.plans;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.topbench.analysis.records.AtomicFile;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.tables.TableFormat;
import org.topbench.bench.experiment.StoredPlan;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.Rule;
import org.topbench.solver.model.Solution;

/** The best stored run on each instance under each black box, as files that {@code check} reads. */
public final class BestPlans {
  private static final String INDEX = "best-plans.csv";

  /** Of equal plans the same one wins, in whatever order the runs were stored. */
  private static final Comparator<RunRecord> BY_WORTH =
      Comparator.comparingDouble(RunRecord::value)
          .thenComparing(run -> run.key().toString(), Comparator.reverseOrder());

  private final Map<String, RunRecord> best = new TreeMap<>();
  private final Map<String, Double> highest = new HashMap<>();

  public void offer(RunRecord run) {
    String name =
        run.instance()
            + (run.configuration().dynamic() ? "~" + run.configuration().blackBox() : "");
    if (!run.failed()) {
      highest.merge(name, run.value(), Math::max);
    }
    if (run.routes().kept()) {
      best.merge(name, run, BinaryOperator.maxBy(BY_WORTH));
    }
  }

  public Collection<RunRecord> runs() {
    return best.values();
  }

  /** Returns the instances whose best run has no stored routes. */
  public List<String> lost() {
    return highest.entrySet().stream()
        .filter(
            each ->
                !best.containsKey(each.getKey())
                    || best.get(each.getKey()).value() < each.getValue())
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  /** Writes a JSON file for each plan, and a table of them. */
  public void write(Path folder, Function<String, Problem> instances) throws IOException {
    Table index =
        new Table(INDEX, "")
            .text("instance")
            .text("rewards")
            .number("reward")
            .number("bks")
            .text("configuration")
            .number("seed")
            .text("file");
    Set<String> taken = new HashSet<>();
    for (Map.Entry<String, RunRecord> plan : best.entrySet()) {
      String base = plan.getKey().replaceAll("[^\\p{L}\\p{N}._~-]|^\\.", "_");
      String file = base + ".json";
      for (int copy = 2; !taken.add(file.toLowerCase(Locale.ROOT)); copy++) {
        file = base + "-" + copy + ".json";
      }
      RunRecord run = plan.getValue();
      AtomicFile.write(folder.resolve(file), json(run, instances.apply(run.instance())) + "\n");
      index.row(
          run.instance(),
          run.configuration().blackBox(),
          run.value(),
          run.bks().orElse(Double.NaN),
          run.configuration().toString(),
          run.seed(),
          file);
    }
    AtomicFile.write(folder.resolve(INDEX), TableFormat.CSV.write(index));
  }

  private static JsonObject json(RunRecord run, Problem problem) {
    Solution plan = StoredPlan.of(run).orElseThrow();
    List<List<Integer>> routes = plan.routes();
    JsonObject json =
        PlanJson.opening(
            run.instance(),
            problem.hash(),
            run.configuration().algorithm(),
            run.configuration().parameters(),
            run.seed(),
            run.reward());
    if (run.configuration().dynamic()) {
      if (!run.configuration().rewards().equals(Configuration.STATIC)) {
        json.addProperty("rewards", run.configuration().rewards());
      }
      run.configuration().timing().options().forEach(json::addProperty);
      json.add("expected_reward", JsonText.number(run.value()));
    }
    run.bks().ifPresent(known -> json.add("bks", JsonText.number(known)));
    json.add("routes", JsonText.list(routes));
    if (problem.instance().has(Rule.UNLIKE_VEHICLES)) {
      json.add("route_vehicles", JsonText.list(plan.vehicles(problem.instance())));
    }
    if (problem.names().given()) {
      json.add(
          "route_names",
          JsonText.list(
              routes.stream()
                  .map(route -> route.stream().map(problem::nodeName).toList())
                  .toList()));
    }
    return json;
  }
}
