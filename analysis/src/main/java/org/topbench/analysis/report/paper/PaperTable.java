package org.topbench.analysis.report.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.InstanceFacts;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.tables.Table;

/** The paper's Table 1, with its numbering of the columns. */
final class PaperTable {
  private static final int FACT_COLUMNS = 3;

  private final Results results;
  private final PaperRuns runs;
  private final Cohort cohort;
  private final List<double[]> columns = new ArrayList<>();

  PaperTable(PaperRuns runs) {
    this.runs = runs;
    results = runs.cohort().results();

    cohort = runs.cohort().overInstances();
  }

  Table build() {
    Optional<Configuration> polished = runs.polished();
    Optional<Configuration> plain = runs.staticHeuristic().or(() -> polished.map(PaperRuns::plain));
    Table table =
        new Table(
            "table-1",
            "The paper's Table 1, from these runs. Rewards are means over the seeds.%s%s Dynamic runs are%s, and show expected rewards. [1] is the %s, and gap [1]-[2] is the shortfall from it. Gap [3]-[4] is the gain over [3]."
                .formatted(
                    plain.map(each -> " Static runs are" + Labels.atBudget(each) + ".").orElse(""),
                    polished.map(PaperTable::describePolished).orElse(""),
                    Labels.atBudget(runs.learner()),
                    cohort.staticReference().noun()));
    table.text("Instance").number("Nodes").number("Vehicles").number("tmax").number("BKS [1]");
    fact(InstanceFacts::nodes);
    fact(InstanceFacts::vehicles);
    fact(InstanceFacts::tmax);
    columns.add(cohort.perInstance(name -> results.references().value(Configuration.STATIC, name)));
    plain.ifPresent(each -> addStatic(table.group("Static " + PaperRuns.title(each)), each, "[2]"));
    polished.ifPresent(each -> addStatic(table.group("With polish"), each, "[2p]"));
    double[] heuristic = addDynamic(table, runs.heuristic(), "[3]");
    double[] learner = addDynamic(table, runs.learner(), "[4]");
    table.group("").number("Gap [3]-[4] (%)", 2);
    columns.add(Samples.negated(Samples.paired(heuristic, learner, RunRecord::gapPercent)));
    for (int index = 0; index < cohort.size(); index++) {
      int row = index;
      table.row(cohort.instances().get(row), columns.stream().map(column -> column[row]).toList());
    }
    return table.footer(
        "Average",
        Collections.nCopies(FACT_COLUMNS, ""),
        columns.stream().skip(FACT_COLUMNS).map(Samples::mean).toList());
  }

  private static String describePolished(Configuration polished) {
    return " Polished runs are%s, with the preference %s."
        .formatted(Labels.atBudget(polished), polished.parameter("preference").orElse("ends"));
  }

  private void fact(ToDoubleFunction<InstanceFacts> fact) {
    columns.add(
        cohort.perInstance(
            name -> results.facts(name).map(fact::applyAsDouble).orElse(Double.NaN)));
  }

  private void addStatic(Table table, Configuration configuration, String number) {
    table.number("Reward " + number, 1).number("Gap [1]-" + number + " (%)", 2);
    columns.add(cohort.values(configuration));
    columns.add(cohort.gaps(configuration));
  }

  private double[] addDynamic(Table table, Configuration configuration, String number) {
    table.group("Dynamic " + PaperRuns.title(configuration));
    table.number("Reward " + number, 2).number("Time (s)", 4);
    double[] values = cohort.values(configuration);
    columns.add(values);
    columns.add(cohort.seconds(configuration));
    return values;
  }
}
