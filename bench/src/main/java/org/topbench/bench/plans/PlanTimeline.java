package org.topbench.bench.plans;

import java.util.List;
import org.topbench.analysis.charts.Timeline;
import org.topbench.solver.model.Call;
import org.topbench.solver.model.Instance;

/** A plan as a picture of its times. */
final class PlanTimeline {
  private static final double SECONDS_PER_HOUR = 3600;

  private PlanTimeline() {}

  static Timeline of(Answer answer) {
    boolean inSeconds = answer.problem().conventions().scale().inSeconds();
    double unit = inSeconds ? SECONDS_PER_HOUR : 1;
    Timeline timeline = new Timeline(inSeconds ? "Time (h)" : "Time");
    List<String> labels = answer.routeLabels();
    for (int route = 0; route < labels.size(); route++) {
      timeline.route(
          labels.get(route),
          answer.calls(route).stream().map(call -> stop(answer, call, unit)).toList());
    }
    return timeline;
  }

  private static Timeline.Stop stop(Answer answer, Call call, double unit) {
    Instance instance = answer.instance();
    int node = call.node();
    boolean window = instance.open(node) > 0 || Double.isFinite(instance.close(node));
    return new Timeline.Stop(
        answer.problem().nodeName(node) + (instance.isMandatory(node) ? " (mandatory)" : ""),
        window ? instance.open(node) / unit : Double.NaN,
        instance.close(node) / unit,
        call.arrival() / unit,
        call.start() / unit,
        (call.start() + instance.serviceTime(node)) / unit);
  }
}
