package org.topbench.bench;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.topbench.solver.model.Instance;
import org.topbench.solver.rewards.RewardModel;
import org.topbench.solver.rewards.Visit;
import org.topbench.solver.run.BlackBox;
import org.topbench.solver.run.TimeBox;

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
  void onlyFetchingUsesTheNetworkAndForksTheLoopback() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.topbench.instances.fetch")
        .and()
        .haveNameNotMatching(".*\\.forks\\.(Fork|TurnProfiler)")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.net\\.(http\\..*|.*(Socket|Connection|Address).*)")
        .check(PRODUCT);
  }

  @Test
  void noLearnerSeesInsideTheBlackBox() {
    noClasses()
        .that()
        .resideInAnyPackage("..solver.learning.rewards", "..solver.learning.times")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(Run|BlackBox|TimeBox|RewardModel|Visit|NetworkVisit)")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideInAnyPackage("..solver.learning..", "..solver.learnheuristic")
        .and()
        .haveNameNotMatching(".*\\.(Trainer|Oracle)")
        .should()
        .callMethodWhere(target(owner(type(BlackBox.class))))
        .check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackage("org.topbench.solver.rewards")
        .and()
        .doNotHaveFullyQualifiedName(BlackBox.class.getName())
        .should()
        .callMethod(RewardModel.class, "expected", Visit.class)
        .check(PRODUCT);
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(Evaluation|Oracle|exact\\..*)")
        .should()
        .callMethod(BlackBox.class, "expected")
        .check(PRODUCT);
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.Oracle")
        .should()
        .callMethod(TimeBox.class, "truth")
        .check(PRODUCT);
  }

  @Test
  void onlyTheRulesOfARouteReadItsLimit() {
    noClasses()
        .that()
        .resideInAPackage(SOLVER)
        .and()
        .resideOutsideOfPackages(
            "..solver.model", "..solver.routes", "..solver.rewards", "..solver.times")
        .should()
        .callMethod(Instance.class, "tmax")
        .check(PRODUCT);
  }

  @Test
  void noClassNameIsUsedTwice() {
    Set<String> seen = new HashSet<>();
    List<String> repeated =
        PRODUCT.stream()
            .filter(JavaClass::isTopLevelClass)
            .map(JavaClass::getSimpleName)
            .filter(name -> !name.equals("package-info") && !seen.add(name))
            .toList();
    assertEquals(List.of(), repeated);
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    List<String> silent =
        PRODUCT.stream()
            .map(JavaClass::getPackageName)
            .distinct()
            .filter(
                name ->
                    !Files.exists(
                        Path.of(
                            "..",
                            name.split("\\.")[2],
                            "src/main/java",
                            name.replace('.', '/'),
                            "package-info.java")))
            .toList();
    assertEquals(List.of(), silent);
  }
}
