package org.topbench.bench.plans;

import static org.topbench.bench.plans.JsonText.list;
import static org.topbench.bench.plans.JsonText.number;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.topbench.instances.problem.Wording;
import org.topbench.solver.Result;
import org.topbench.solver.model.Call;
import org.topbench.solver.rewards.Effect;
import org.topbench.solver.rewards.Estimate;
import org.topbench.solver.rewards.Learned;
import org.topbench.solver.times.LearnedTimes;
import org.topbench.solver.times.Simulated;

/** A plan for a program to read: the one object of {@code solve --json}. */
public final class PlanJson {
  private PlanJson() {}

  public static String of(Answer answer) {
    Result result = answer.result();
    int routes = answer.routes().size();
    JsonObject json =
        opening(
            answer.problem().name(),
            answer.problem().hash(),
            answer.solver().algorithm(),
            answer.solver().settings(),
            answer.seed(),
            result.reward());
    answer.rewards().ifPresent(spec -> json.addProperty("rewards", spec));
    result.expectedReward().ifPresent(value -> json.add("expected_reward", number(value)));
    result.simulated().ifPresent(value -> addSimulated(answer, value, json));
    json.addProperty("proven_optimal", result.provenOptimal());
    result
        .upperBound()
        .ifPresent(
            bound -> {
              json.add("upper_bound", number(bound.value()));
              json.add("upper_bound_relaxes", list(Wording.relaxed(bound)));
            });
    answer.problem().bestKnown().ifPresent(known -> json.add("bks", number(known.value())));
    json.add("routes", list(answer.routes()));
    if (answer.problem().names().given()) {
      json.add("route_names", list(IntStream.range(0, routes).mapToObj(answer::names).toList()));
    }
    json.add("durations", list(IntStream.range(0, routes).mapToObj(answer::duration).toList()));
    if (answer.scheduled()) {
      addSchedule(answer, json);
    }
    if (answer.problem().conventions().scale().inSeconds()) {
      json.addProperty("time_unit", "seconds");
    }
    answer.whyEmpty().ifPresent(why -> json.addProperty("empty_because", why));
    result
        .learned()
        .ifPresent(learned -> json.add("learned", learned(learned, result.learnedTimes())));
    json.addProperty("iterations", result.iterations());
    json.addProperty("seconds", result.seconds());
    if (answer.interrupted()) {
      json.addProperty("interrupted", true);
    }
    return json.toString();
  }

  private static void addSimulated(Answer answer, Simulated value, JsonObject json) {
    json.addProperty("times", answer.times().orElseThrow());
    json.addProperty("late", answer.late().toString());
    json.add("standard_error", number(value.standardError()));
    json.addProperty("draws", value.draws());
    json.add("on_time", list(value.onTime()));
  }

  private static void addSchedule(Answer answer, JsonObject json) {
    List<Integer> vehicles = answer.vehicles();
    json.add("route_vehicles", list(vehicles));
    if (!answer.problem().conventions().vehicleNames().isEmpty()) {
      json.add("route_vehicle_names", list(vehicles.stream().map(answer::vehicleName).toList()));
    }
    JsonArray schedule = new JsonArray();
    for (int route = 0; route < vehicles.size(); route++) {
      JsonArray stops = new JsonArray();
      for (Call call : answer.calls(route)) {
        JsonObject stop = new JsonObject();
        stop.addProperty("node", call.node());
        addTimes(call, stop);
        stops.add(stop);
      }
      schedule.add(stops);
    }
    json.add("schedule", schedule);
  }

  static void addTimes(Call call, JsonObject stop) {
    stop.add("arrival", number(call.arrival()));
    stop.add("wait", number(call.waiting()));
    stop.add("start", number(call.start()));
    stop.add("load", number(call.load()));
  }

  /** Returns the fields that say what was run, and for what reward. */
  static JsonObject opening(
      String instance,
      String hash,
      String algorithm,
      Map<String, String> settings,
      long seed,
      double reward) {
    JsonObject json = new JsonObject();
    json.addProperty("instance", instance);
    json.addProperty("instance_hash", hash);
    json.addProperty("algorithm", algorithm);
    JsonObject parameters = new JsonObject();
    settings.forEach(parameters::addProperty);
    json.add("parameters", parameters);
    json.addProperty("seed", seed);
    json.add("reward", number(reward));
    return json;
  }

  private static JsonObject learned(Learned learned, Optional<LearnedTimes> times) {
    JsonObject json = new JsonObject();
    json.addProperty("observations", learned.observations());
    json.addProperty("visits", learned.visits());
    json.add("plan_reward", estimate(learned.planReward()));
    JsonObject pattern = new JsonObject();
    for (Effect effect : learned.pattern()) {
      pattern.add(effect.kind().name().toLowerCase(Locale.ROOT), estimate(effect.learned()));
    }
    json.add("pattern", pattern);
    times.ifPresent(
        each -> {
          JsonObject believed = new JsonObject();
          believed.addProperty("trips", each.trips());
          believed.add("factor", number(each.factor()));
          believed.add("on_time", list(each.onTime()));
          json.add("times", believed);
        });
    return json;
  }

  private static JsonObject estimate(Estimate estimate) {
    JsonObject json = new JsonObject();
    json.add("estimate", number(estimate.value()));
    double margin = estimate.margin().orElse(Double.NaN);
    if (Double.isFinite(margin)) {
      JsonArray interval = new JsonArray();
      interval.add(number(estimate.value() - margin));
      interval.add(number(estimate.value() + margin));
      json.add("interval", interval);
    }
    return json;
  }
}
