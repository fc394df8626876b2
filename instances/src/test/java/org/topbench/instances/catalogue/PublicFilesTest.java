package org.topbench.instances.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.instances.formats.ReadOptions;
import org.topbench.instances.problem.BestKnown;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.solutions.SolutionFile;
import org.topbench.instances.text.TextFile;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Feasibility;
import org.topbench.solver.model.Instance;

class PublicFilesTest {
  private final Library library = new Library(PublicData.folder(""), ReadOptions.NONE);

  private Problem sample(String name) {
    return library.one(PublicData.folder("formats").resolve(name).toString());
  }

  @ParameterizedTest
  @CsvSource({
    "chao, chao, 387",
    "chao, chao-157, 157",
    "chao, paper, 15",
    "dang, dang, 82",
    "toptw, toptw, 304",
    "ctop, ctop3-*, 30",
    "chao, p4.2.*, 20",
    "chao, p[12].4.a, 2"
  })
  void everyPublicFileMatchesItsHash(String folder, String spec, int count) {
    PublicData.folder(folder);
    assertThat(library.all(spec))
        .hasSize(count)
        .allMatch(problem -> problem.bestKnown().isPresent() && problem.remarks().isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "chao-semicolon/p2.2.a.txt, 90",
    "chao-semicolon/p4.2.a.txt, 206",
    "chao-semicolon/p7.4.t.txt, 1077",
    "chao-bare-header/TOP1.txt, 265"
  })
  void aCopyInAnotherSpellingGetsThePublishedValue(String file, double value) {
    assertThat(sample(file).bestKnown().orElseThrow().value()).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({
    "chao-bare-header/toy.txt, 7, 6",
    "op-tmax-p/set_64_1_40.txt, 64, 1",
    "op-tmax-p/set_66_1_060.txt, 66, 1",
    "op-tmax-p/tsiligirides_problem_1_budget_40.txt, 32, 1",
    "op-tmax-p/tsiligirides_problem_2_budget_25.txt, 21, 1",
    "op-tmax-p/tsiligirides_problem_3_budget_060.txt, 33, 1",
    "large/d1291_gen2_m3.txt, 1292, 1291",
    "large/d2103_gen2_m10.txt, 2104, 2103"
  })
  void eachSampleHasItsNodesAndItsEnd(String file, int nodes, int end) {
    Instance instance = sample(file).instance();
    assertThat(instance.size()).isEqualTo(nodes);
    assertThat(instance.end()).hasValue(end);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "att48-gen2",
        "brazil58-gen1",
        "eil51-gen2",
        "gr96-gen2",
        "hk48-gen3",
        "kroA100-gen2",
        "rd400-gen1"
      })
  void oplibSolutionsHaveTheirStatedScoreAndCost(String name) {
    Instance instance = sample("oplib/" + name + "-50.oplib").instance();
    SolutionFile claim =
        SolutionFile.read(
            TextFile.read(PublicData.folder("formats/oplib").resolve(name + "-50.sol")));
    assertThat(Feasibility.violation(instance, claim.solution())).isEmpty();
    assertThat(claim.figures())
        .containsEntry(SolutionFile.Figure.REWARD, claim.solution().reward(instance))
        .containsEntry(SolutionFile.Figure.COST, claim.solution().duration(instance, 0));
  }

  @ParameterizedTest
  @CsvSource({"multi-source-g123_2_c.txt, with several sources"})
  void otherProblemsAreRefusedByName(String file, String cause) {
    PublicData.folder("formats/unsupported");
    assertThatThrownBy(() -> sample("unsupported/" + file)).hasMessageContaining(cause);
  }

  @Test
  void toptwHasTheTablesValuesAndTheirStanding() throws IOException {
    PublicData.folder("toptw");
    Path table = PublicData.folder("").resolve("toptw-best-known.csv");
    assumeTrue(Files.exists(table), "TOPBENCH_DATA has no table of toptw's values");
    for (String row : Files.readAllLines(table).subList(1, 305)) {
      String[] cells = row.split(",", -1);
      Problem problem = library.one(cells[0]);
      assertThat(problem.instance().vehicles()).isEqualTo(Integer.parseInt(cells[2]));
      assertThat(problem.bestKnown().orElseThrow().value()).isEqualTo(Double.parseDouble(cells[3]));
      assertThat(problem.bestKnown().orElseThrow().proven())
          .isEqualTo(cells[4].matches("proven|all_visited"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"c101_m1", "r101_m1", "r105_m1", "rc101_m1", "pr01_m1"})
  void lnsReachesRighiniAndSalanisOptimum(String name) {
    PublicData.folder("toptw");
    Problem problem = library.one(name);
    assertThat(
            Solver.of("lns").budget(Budget.ofIterations(20_000)).solve(problem.instance()).reward())
        .isEqualTo(problem.bestKnown().orElseThrow().value());
  }

  /** None of these set a constant. The gaps are in percent. */
  @ParameterizedTest
  @CsvSource({
    "chao, 'p4.3.m,p6.2.l,p7.3.n', 0.5",
    "dang, 'eil101c_m2,gr229_gen1_m4', 2",
    "oplib, 'rd400-gen3-50,rat783-gen2-50', 2.5",
    "toptw, 'rc104_m2,pr03_m2', 2",
    "ctop, 'ctop2-b40,ctop3-b10', 1.5"
  })
  void lnsComesCloseToThePublishedValues(String folder, String spec, double gap) {
    PublicData.folder(folder);

    assertThat(library.all(spec))
        .allSatisfy(
            problem ->
                assertThat(
                        Solver.of("lns")
                            .budget(Budget.ofIterations(40_000))
                            .solve(problem.instance())
                            .reward())
                    .as(problem.name())
                    .isGreaterThanOrEqualTo(
                        (1 - gap / 100) * problem.bestKnown().orElseThrow().value()));
  }

  @Test
  void oplibHasTheHigherOfTheTwoTablesValues() throws IOException {
    PublicData.folder("oplib");
    Path table = PublicData.folder("").resolve("oplib-best-known.csv");
    assumeTrue(Files.exists(table), "TOPBENCH_DATA has no table of OPLib's values");
    Map<String, Optional<Double>> published = new HashMap<>();
    for (String row : Files.readAllLines(table).subList(1, 345)) {
      String[] cells = row.split(",", -1);
      published.put(
          cells[0],
          Optional.of(Double.valueOf(cells[2])).filter(value -> !cells[3].equals("lower_bound")));
    }
    for (String row :
        Files.readAllLines(table.resolveSibling("oplib-hga.csv")).stream().skip(1).toList()) {
      String[] cells = row.split(",", -1);
      published.put(
          cells[0],
          Optional.of(Math.max(Double.parseDouble(cells[1]), published.get(cells[0]).orElse(0.0))));
    }

    assertThat(library.all("oplib"))
        .hasSize(344)
        .allSatisfy(
            problem -> {
              assertThat(problem.remarks()).isEmpty();
              assertThat(problem.bestKnown().map(BestKnown::value))
                  .isEqualTo(published.get(problem.name()));
            });
  }
}
