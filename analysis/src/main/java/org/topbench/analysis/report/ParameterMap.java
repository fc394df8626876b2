package org.topbench.analysis.report;

import java.util.List;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.HeatMap;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Scope;
import org.topbench.analysis.statistics.Samples;

/**
 * The mean gap at every pair of two parameters' values, with all else as in the best configuration.
 */
record ParameterMap(
    Results results, Cohort cohort, Configuration best, ParameterGrid across, ParameterGrid down) {
  void write(Placement placement) {
    double[][] means =
        down.values().stream()
            .map(value -> best.with(down.parameter(), value))
            .map(
                row ->
                    across.values().stream()
                        .mapToDouble(
                            value ->
                                Samples.mean(
                                    results.gaps(
                                        row.with(across.parameter(), value), cohort.instances())))
                        .toArray())
            .toArray(double[][]::new);
    placement
        .chapter()
        .figure(
            across.parameter() + "-by-" + placement.name(down.parameter()),
            Scope.of(results, List.of(best), cohort.instances()),
            "Mean gap of %s to the %s, by %s and %s. The best of each row is outlined."
                .formatted(
                    best.label(),
                    Reference.of(results, cohort).noun(),
                    across.parameter(),
                    down.parameter()),
            new HeatMap(
                Axis.categories(across.parameter(), across.values()),
                Axis.categories(down.parameter(), down.values()),
                "Mean gap (%)",
                means));
  }
}
