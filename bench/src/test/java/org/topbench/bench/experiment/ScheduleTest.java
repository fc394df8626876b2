package org.topbench.bench.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.records.RunKey;

class ScheduleTest {
  private final AlgorithmRegistry algorithms = new AlgorithmRegistry(List.of());

  private Grid grid(Map<String, String> options) {
    return new Grid(
        Grid.SWEEP,
        List.of("c", "a", "b"),
        new Axes(options, algorithms).configurations(),
        List.of(1L, 2L, 3L, 4L, 5L));
  }

  private List<Task> tasks(Grid grid, Shard shard) {
    List<Task> tasks = new ArrayList<>();
    new Schedule(grid, algorithms).pending(shard, key -> false).forEach(tasks::add);
    return tasks;
  }

  @Test
  void shorterBudgetsShareTheLongestRunOnlyWhereTheyAreItsBeginning() {
    Grid grid = grid(Map.of("algorithm", "br-h,lns", "iterations", "1000,10,100"));

    assertThat(tasks(grid, Shard.WHOLE).subList(0, 4))
        .extracting(task -> task.longest().algorithm() + " " + task.rising().size())
        .containsExactly("br-h 3", "lns 1", "lns 1", "lns 1");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 7, 100})
  void shardsAreEvenAndHoldEachRunOnce(int count) {
    Grid grid = grid(Map.of("beta", "0.1:0.4:0.1", "iterations", "10,100"));
    List<RunKey> planned = new ArrayList<>();
    grid.forEachRun(planned::add);
    List<RunKey> dealt = new ArrayList<>();
    IntSummaryStatistics sizes = new IntSummaryStatistics();

    for (int index = 1; index <= count; index++) {
      List<Task> tasks = tasks(grid, new Shard(index, count));
      tasks.forEach(task -> task.rising().forEach(each -> dealt.add(task.key(each))));
      sizes.accept(tasks.size());
    }

    assertThat(dealt).containsExactlyInAnyOrderElementsOf(planned);
    assertThat(sizes.getMax() - sizes.getMin()).isLessThanOrEqualTo(1);
  }

  @Test
  void noConfigurationIsTiedToOneShard() {
    Grid grid = grid(Map.of("beta", "0.1:0.4:0.1"));

    assertThat(tasks(grid, new Shard(1, 4)).stream().map(Task::longest).distinct()).hasSize(4);
  }

  @Test
  void theOrderOfValuesDoesNotChangeAShard() {
    assertThat(tasks(grid(Map.of("beta", "0.1,0.2,0.3")), new Shard(2, 3)))
        .isEqualTo(tasks(grid(Map.of("beta", "0.3,0.10,0.2")), new Shard(2, 3)));
  }
}
