package org.topbench.bench.throughput;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openjdk.jmh.annotations.Mode;
import org.topbench.analysis.records.Workload;
import org.topbench.instances.catalogue.Library;
import org.topbench.instances.problem.NodeNames;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.TravelTimes;

class BenchmarkChoiceTest {
  private static List<String> list(String text) {
    return text == null ? List.of() : List.of(text.split(";"));
  }

  private static List<BenchmarkCase> cases(
      String suites, String variants, String options, String configurations) {
    Map<String, String> given = new LinkedHashMap<>();
    list(options).forEach(option -> given.put(option.split("=")[0], option.split("=", 2)[1]));
    return new BenchmarkChoice(list(suites), list(variants), given, list(configurations))
        .on(Library.standard().all("grid-020"), List.of(Mode.Throughput), note -> {});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve | lns;br-h | beta=0.10,0.9 | | br-h{beta=0.1, iterations=100} br-h{beta=0.9, iterations=100}/br-h lns{iterations=100}
          | | threads=2,4 | | 1-thread{} 2-threads{}/1-thread 4-threads{}/1-thread
          threads | | algorithm=lns | | 2-threads{algorithm=lns}/1-thread 1-thread{algorithm=lns}
          construction | | selection=list;preference=ends | | list{beta=0.3}/textbook textbook{beta=0.3} textbook-array{beta=0.3}/textbook
          construction | feasible;textbook | polish=true | | feasible{beta=0.3, polish=true} textbook{beta=0.3}
          construction | | | a=br-h;b=br-h preference=accumulated | feasible{beta=0.5} accumulated{beta=0.5}
          construction | feasible | distribution=geometric,uniform | | feasible{beta=0.3} feasible{distribution=uniform}/feasible
          construction | | alpha=cycle;preference=ends | | feasible{alpha=cycle, beta=0.3} list{alpha=cycle, beta=0.3}
          | | | tuned=br-lh beta=0.8 iterations=7 | br-lh{beta=0.8, iterations=7}
          """)
  void anOptionAppliesWhereItHasAnEffect(
      String suites, String variants, String options, String configurations, String expected) {
    List<BenchmarkCase> cases = cases(suites, variants, options, configurations);
    assertThat(
            cases.stream()
                .map(
                    each ->
                        each.variant()
                            + each.settings()
                            + each.baselineAmong(cases)
                                .map(other -> "/" + other.variant())
                                .orElse(""))
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @Test
  void theSettingsReachTheSolverInAFork() {
    BenchmarkCase job =
        cases("solve", "br-lh", "beta=0.9;rewards=time-decay:decay=0.2;learner=pooled", null)
            .get(0);
    SolverSetup setup =
        new SolverSetup("br-lh", SettingsText.read(job.jmhParameters().get("settings")));
    assertThat(setup.solver().settings())
        .containsEntry("beta", "0.9")
        .containsEntry("learner", "pooled");
    assertThat(setup.settings()).containsEntry("rewards", "time-decay:decay=0.2");
  }

  @Test
  void theWorkloadOfOneRouteThroughAllCustomersIsCountedByHand() {
    double[] x = {0, 1, 2, 3, 4, 90, 0};
    Instance instance =
        Instance.of(
            TravelTimes.euclidean(x, new double[7]), new double[] {0, 1, 1, 1, 1, 1, 0}, 1, 50);
    BenchmarkCase job =
        cases("construction", "list", null, null)
            .get(0)
            .on(
                Optional.of(Problem.of("line", instance, NodeNames.positions(7), Optional.empty())),
                Mode.Throughput);
    assertThat(Workloads.of(job)).contains(new Workload(4, 4 * 3, 3, 500));
  }
}
