package org.topbench.bench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.topbench.solver.blackbox.BlackBox;
import org.topbench.solver.rewards.RewardModel;
import org.topbench.solver.rewards.Visit;

/** Holds the arrows of docs/architecture.md. */
class ArchitectureTest {
  private static final String SOLVER = "org.topbench.solver..";
  private static final String INSTANCES = "org.topbench.instances..";
  private static final String ANALYSIS = "org.topbench.analysis..";
  private static final String BENCH = "org.topbench.bench..";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("jmh_generated"))
          .importPackages("org.topbench");

  private static void forbid(String from, String... to) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(to)
        .check(PRODUCT);
  }

  @Test
  void theSolverUsesTheJdkAloneWithoutInputOutputOrStaticState() {
    classes()
        .that()
        .resideInAPackage(SOLVER)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(SOLVER, "java.lang..", "java.util..", "java.math..")
        .check(PRODUCT);
    fields()
        .that()
        .areDeclaredInClassesThat()
        .resideInAPackage(SOLVER)
        .and()
        .areStatic()
        .should()
        .beFinal()
        .check(PRODUCT);
  }

  @Test
  void dataFlowsOneWay() {
    forbid(INSTANCES, ANALYSIS, BENCH, "org.openjdk.jmh..");
    forbid(ANALYSIS, SOLVER, INSTANCES, BENCH, "org.openjdk.jmh..");
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.topbench.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void onlyFetchingUsesTheNetwork() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.topbench.instances.fetch")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.net\\.(http\\..*|.*(Socket|Connection|Address).*)")
        .check(PRODUCT);
  }

  @Test
  void noLearnerSeesInsideTheBlackBox() {
    forbid(
        "org.topbench.solver.learning..",
        "org.topbench.solver.blackbox..",
        "org.topbench.solver.rewards..",
        "org.topbench.solver.run..");
    noClasses()
        .that()
        .resideOutsideOfPackages("org.topbench.solver.rewards", "org.topbench.solver.blackbox")
        .should()
        .callMethod(RewardModel.class, "expected", Visit.class)
        .check(PRODUCT);
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(Evaluation|Oracle|exact\\..*)")
        .should()
        .callMethod(BlackBox.class, "expected")
        .check(PRODUCT);
  }
}
