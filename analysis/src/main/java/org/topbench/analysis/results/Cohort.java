package org.topbench.analysis.results;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.MeanInterval;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.text.Numbers;

/**
 * Configurations that all have runs on each of some instances. Every figure and test of a report is
 * of one cohort.
 *
 * @param purpose the name of the plan's grid that they come from
 * @param leftOut the instances on which only some of them have runs
 * @param seeds how many seeds of its one instance are the sample; 0 where the instances are
 */
public record Cohort(
    Results results,
    String purpose,
    List<Configuration> configurations,
    List<String> instances,
    List<String> leftOut,
    int seeds) {

  /** Returns other configurations on the same sample. */
  public Cohort with(List<Configuration> others) {
    return new Cohort(results, purpose, others, instances, leftOut, seeds);
  }

  public Cohort only(Predicate<Configuration> kept) {
    return with(configurations.stream().filter(kept).toList());
  }

  /** Returns the same configurations with some instances as the sample. */
  public Cohort on(List<String> some) {
    return new Cohort(results, purpose, configurations, some, List.of(), 0);
  }

  /** Returns one configuration, on those of the instances where it has runs. */
  public Cohort alone(Configuration one) {
    return with(List.of(one)).on(results.shared(List.of(one), instances));
  }

  /** Makes the seeds of a single instance the sample, if every configuration has several. */
  public Cohort overSeeds() {
    int least = configurations.stream().mapToInt(each -> runs(each).get(0).size()).min().orElse(0);
    return new Cohort(results, purpose, configurations, instances, leftOut, least > 1 ? least : 0);
  }

  /** Makes the instances the sample, even if there is only one. */
  public Cohort overInstances() {
    return on(instances);
  }

  public Map<String, Cohort> split(Grouping grouping) {
    Map<String, Cohort> groups = new LinkedHashMap<>();
    grouping.split(results, instances).forEach((name, members) -> groups.put(name, on(members)));
    return groups;
  }

  /** Returns the groups that the user has asked for, if any. */
  public Map<String, Cohort> groups() {
    return results.presentation().grouping().map(this::split).orElse(Map.of());
  }

  public String blackBox() {
    return configurations.get(0).blackBox();
  }

  public boolean dynamic() {
    return configurations.get(0).dynamic();
  }

  public long algorithms() {
    return configurations.stream().map(Configuration::label).distinct().count();
  }

  /** Returns whether a configuration has runs on all of the instances. */
  public boolean covers(Configuration configuration) {
    return runs(configuration).stream().noneMatch(List::isEmpty);
  }

  /** Returns a configuration's runs on each instance. */
  public List<List<Sample>> runs(Configuration configuration) {
    return instances.stream().map(name -> results.samples(configuration, name)).toList();
  }

  public Stream<Sample> allRuns(Configuration configuration) {
    return runs(configuration).stream().flatMap(List::stream);
  }

  public Stream<Sample> finished(Configuration configuration) {
    return allRuns(configuration).filter(run -> !run.failed());
  }

  /** Returns a measure's mean over the seeds for each instance, or NaN without a run. */
  public double[] means(Configuration configuration, ToDoubleBiFunction<String, Sample> measure) {
    // Sorted, so that the order in which the runs finished cannot change the last digit.
    return perInstance(
        name ->
            results.samples(configuration, name).stream()
                .mapToDouble(run -> measure.applyAsDouble(name, run))
                .sorted()
                .average()
                .orElse(Double.NaN));
  }

  public double[] perInstance(ToDoubleFunction<String> measure) {
    return instances.stream().mapToDouble(measure).toArray();
  }

  public double[] perConfiguration(ToDoubleFunction<Configuration> measure) {
    return configurations.stream().mapToDouble(measure).toArray();
  }

  public double[] values(Configuration configuration) {
    return means(configuration, (instance, run) -> run.value());
  }

  /** Returns the value of the best seed on each instance, all of which have runs. */
  public double[] bestValues(Configuration configuration) {
    return runs(configuration).stream()
        .mapToDouble(runs -> runs.stream().mapToDouble(Sample::value).max().orElseThrow())
        .toArray();
  }

  public double[] seconds(Configuration configuration) {
    return means(configuration, (instance, run) -> run.seconds());
  }

  /** Returns the gaps that are tested and drawn: one for each instance, or for each seed. */
  public double[] gaps(Configuration configuration) {
    return sample(configuration, gap(configuration.blackBox()));
  }

  /** Returns them by configuration. */
  public double[][] gaps() {
    return configurations.stream().map(this::gaps).toArray(double[][]::new);
  }

  /** Returns the same as percentages above the reference for static rewards. */
  public double[] aboveStatic(Configuration configuration) {
    return Samples.negated(sample(configuration, gap(Configuration.STATIC)));
  }

  private ToDoubleBiFunction<String, Sample> gap(String blackBox) {
    return (instance, run) -> results.references().gap(blackBox, instance, run);
  }

  private double[] sample(Configuration configuration, ToDoubleBiFunction<String, Sample> measure) {
    if (seeds == 0) {
      return means(configuration, measure);
    }
    DoubleStream own =
        allRuns(configuration)
            .sorted(Comparator.comparingLong(Sample::seed))
            .mapToDouble(run -> measure.applyAsDouble(instances.get(0), run));
    return DoubleStream.concat(own, DoubleStream.generate(() -> Double.NaN)).limit(seeds).toArray();
  }

  public double meanGap(Configuration configuration) {
    return Samples.mean(means(configuration, gap(configuration.blackBox())));
  }

  public Interval gapInterval(Configuration configuration) {
    return MeanInterval.ofGaps(gaps(configuration));
  }

  /** Returns the size of the sample. */
  public int size() {
    return seeds > 0 ? seeds : instances.size();
  }

  /** Returns what the sample consists of. */
  public String unit() {
    return seeds > 0 ? "seed" : "instance";
  }

  /** Returns words such as "30 seeds". */
  public String counted() {
    return Numbers.count(size(), unit());
  }

  /** Returns whether the sample is large enough for a test to find anything. */
  public boolean testable() {
    return size() >= PairedComparison.MINIMUM_INSTANCES;
  }

  /** Returns a sentence to follow a claim that rests on the seeds, or else nothing. */
  public String limitation() {
    return seeds > 0
        ? " The sample is " + seeds + " seeds, so this holds for " + instances.get(0) + " alone."
        : "";
  }

  public Reference reference() {
    return results.references().kind(blackBox(), instances);
  }

  public Reference staticReference() {
    return results.references().kind(Configuration.STATIC, instances);
  }

  /** Says which runs a figure of this cohort shows. */
  public String scope() {
    return Scope.of(this);
  }
}
