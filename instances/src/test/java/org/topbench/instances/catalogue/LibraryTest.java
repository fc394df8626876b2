package org.topbench.instances.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topbench.instances.formats.ChaoFormat;
import org.topbench.instances.formats.ReadOptions;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.Result;
import org.topbench.solver.Solver;
import org.topbench.solver.model.InvalidInputException;

class LibraryTest {
  @TempDir Path folder;

  private Library library() {
    return new Library(folder.resolve("data"), ReadOptions.NONE);
  }

  private Path save(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private String starterText() {
    return ChaoFormat.write(library().one("grid-020"));
  }

  @Test
  void theStarterSetIsGeneratedExactlyAsItsReferenceValuesExpect() {
    assertThat(library().all("starter"))
        .hasSize(24)
        .allMatch(problem -> problem.remarks().isEmpty())
        .allMatch(problem -> problem.bestKnown().orElseThrow().value() > 0);
  }

  @Test
  void everyStarterInstanceHasAProofOrABoundAboveItsValue() {
    assertThat(library().all("starter"))
        .map(problem -> problem.bestKnown().orElseThrow())
        .allMatch(known -> known.proven() != (known.upperBound().orElse(0) > known.value()));
  }

  @Test
  void aBestKnownValueFollowsTheContentUnderAnyName() throws IOException {
    Problem copy = library().one(save("mine.TXT", starterText().replace('\t', ';')).toString());
    assertThat(copy.name()).isEqualTo("mine");
    assertThat(copy.bestKnown()).isPresent().isEqualTo(library().one("grid-020").bestKnown());
  }

  @Test
  void anAlteredFileUnderAKnownNameGetsAWarningAndNoValue() throws IOException {
    save("data/chao/p4.2.k.txt", starterText().replace("m 4", "m 5"));
    Problem altered = library().one("p4.2.k");
    assertThat(altered.bestKnown()).isEmpty();
    assertThat(altered.remarks()).singleElement().asString().contains("no best-known value");
  }

  @Test
  void distinctFilesOfOneNameStayDistinctAndRepeatsCountOnce() throws IOException {
    Path a = save("a/x.txt", starterText());
    save("a/README.md", "Notes");
    Path b = save("b/x.txt", starterText().replace("m 4", "m 5"));
    List<Problem> problems =
        library().all(a.getParent() + "," + b + ", " + a.getParent() + "/*.txt");
    assertThat(problems)
        .extracting(Problem::name)
        .hasSize(2)
        .doesNotHaveDuplicates()
        .allMatch(name -> name.startsWith("x~"));
  }

  @Test
  void globsMatchCatalogueNames() {
    assertThat(library().all("GRID-0[23]?,grid-020"))
        .extracting(Problem::name)
        .containsExactly("grid-020", "grid-030");
  }

  @ParameterizedTest
  @CsvSource({
    "paper, instances fetch chao",
    "p4.2.*, instances fetch chao",
    "dang, instances fetch dang",
    "oplib, instances fetch oplib",
    "chaos, the sets are starter",
    "q*, no catalogue name matches"
  })
  void whatIsAbsentSaysHowToGetIt(String spec, String advice) {
    assertThatThrownBy(() -> library().all(spec))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(advice);
  }

  @Test
  void setsLiveInTheCacheUnlessTheEnvironmentSaysOtherwise() {
    assertThat(DataFolder.of(Map.of(), "Linux", "/u")).isEqualTo(Path.of("/u/.cache/topbench"));
    assertThat(DataFolder.of(Map.of("XDG_CACHE_HOME", "/c"), "Linux", "/u"))
        .isEqualTo(Path.of("/c/topbench"));
    assertThat(DataFolder.of(Map.of("TOPBENCH_DATA", "d"), "Mac OS X", "/u"))
        .isEqualTo(Path.of("d"));
  }

  @Test
  void everySmallInstanceHasItsProvenOptimum() {
    assertThat(Library.standard().all("small"))
        .hasSize(15)
        .allSatisfy(
            problem -> {
              Result optimum = Solver.of("exact").solve(problem.instance());
              assertThat(optimum.provenOptimal()).isTrue();
              assertThat(problem.bestKnown().orElseThrow())
                  .matches(known -> known.proven() && known.value() == optimum.reward());
            });
  }
}
