package org.topbench.analysis.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredRunsTest {
  private static final Configuration LNS = Configuration.of("lns");
  private static final Grid PLAN =
      new Grid("sweep", List.of("a"), List.of(LNS), List.of(1L, 2L, 3L, 9L));

  @TempDir Path root;

  @Test
  void shardsMergeWithEachRunOnceAndTheMissingOnesNamed() throws IOException {
    Path first = shard("one", "hash", 1, 2);
    Path second = shard("two", "hash", 2, 9);
    List<Long> seeds = new ArrayList<>();

    Coverage coverage =
        StoredRuns.open(List.of(first, second, first.resolve(".")))
            .read(run -> seeds.add(run.seed()));

    assertThat(seeds).containsExactly(1L, 2L, 9L);
    assertThat(coverage).isEqualTo(new Coverage(3, 1, 1, List.of(new RunKey("a", LNS, 3))));
  }

  @Test
  void aFolderOfShardsIsReadAsItsShards() throws IOException {
    shard("one", "hash", 1, 2);
    shard("two", "hash", 3, 9);

    assertThat(StoredRuns.open(List.of(root)).read(run -> {}))
        .isEqualTo(new Coverage(4, 0, 0, List.of()));
  }

  @Test
  void aMergeCanBeRepeatedButNeverOverwritesOtherRuns() throws IOException {
    StoredRuns stored =
        StoredRuns.open(List.of(shard("one", "hash", 1, 2), shard("two", "hash", 2)));
    Path merged = root.resolve("merged");

    stored.mergeInto(merged, "topbench report");
    stored.mergeInto(merged, "topbench report");

    Coverage coverage = StoredRuns.open(List.of(merged)).read(run -> {});
    assertThat(List.of(coverage.runs(), coverage.duplicates(), coverage.missing()))
        .containsExactly(2L, 0L, 2L);
    Path other = shard("three", "hash", 3);
    assertThatThrownBy(() -> stored.mergeInto(other, "")).hasMessageContaining("other results");
  }

  @Test
  void aMergeKeepsTheBenchmarksOfOneFolderButNeverPoolsTwo() throws IOException {
    Path one = shard("one", "hash", 1);
    Path two = shard("two", "hash", 2);
    Path merged = one.resolveSibling("merged");
    Files.writeString(one.resolve(Manifest.JMH_FILE), "[]");
    StoredRuns.open(List.of(one, two)).mergeInto(merged, "");
    assertThat(merged.resolve(Manifest.JMH_FILE)).hasContent("[]");

    Files.writeString(two.resolve(Manifest.JMH_FILE), "[]");
    StoredRuns.open(List.of(one, two)).mergeInto(merged, "");
    assertThat(merged.resolve(Manifest.JMH_FILE)).doesNotExist();
  }

  @Test
  void differentInstancesUnderOneNameAreNotMerged() throws IOException {
    List<Path> folders = List.of(shard("one", "hash", 1), shard("two", "altered", 2));

    assertThatThrownBy(() -> StoredRuns.open(folders)).hasMessageContaining("different instance a");
  }

  @Test
  void aNewerOrDamagedManifestIsRefusedWithTheCause() throws IOException {
    Path folder = shard("one", "hash");
    Path file = folder.resolve(Manifest.FILE);
    String clean = Files.readString(file);

    Files.writeString(file, clean.replace("\"format_version\": 1", "\"format_version\": 2"));
    assertThatThrownBy(() -> Manifest.read(folder)).hasMessageContaining("format version 2");
    for (int length = 0; length < clean.strip().length(); length += 7) {
      Files.writeString(file, clean.substring(0, length));
      assertThatThrownBy(() -> Manifest.read(folder))
          .isInstanceOf(StoredDataException.class)
          .hasMessageContaining("experiment.json is damaged");
    }
  }

  /** The folder was written by topbench 1.0.0, and must never be regenerated. */
  @Test
  void aVersion1FolderIsStillRead() throws IOException {
    StoredRuns stored = StoredRuns.open(List.of(Path.of("src/test/resources/version-1")));
    List<RunRecord> runs = new ArrayList<>();

    assertThat(stored.read(runs::add)).isEqualTo(new Coverage(12, 0, 0, List.of()));
    assertThat(stored.instances().get("uniform-020").bks()).hasValue(344);
    RunRecord learner = runs.get(9);
    assertThat(learner.configuration().iterations()).isEqualTo(OptionalLong.of(100));
    assertThat(learner.configuration().parameter("learner")).hasValue("mean");
    assertThat(List.of(learner.reward(), learner.value(), learner.seconds()))
        .containsExactly(324.0, 329.43, 0.000948);
    assertThat(learner.details()).containsEntry("observed", "100");
    assertThat(learner.trace().points()).hasSize(3).startsWith(new Trace.Point(0, 0.000405, 324));
    assertThat(runs.get(10).failure()).hasValue("exited with code 1 | command: false");
  }

  private Path shard(String name, String hash, long... seeds) throws IOException {
    Path folder = root.resolve(name);
    InstanceFacts facts =
        new InstanceFacts("a", 21, 2, 7.5, hash, OptionalDouble.of(90), true, Optional.empty());
    Manifest.create("sweep", "", List.of(facts), List.of(PLAN), Map.of(Manifest.SHARD, name))
        .write(folder);
    try (RunsFile file = RunsFile.append(folder)) {
      for (long seed : seeds) {
        file.add(Runs.of(new RunKey("a", LNS, seed), 80, facts.bks(), 1));
      }
    }
    return folder;
  }

  @Test
  void twoVersionsOfAnAlgorithmAreNeverPooled() throws IOException {
    Path older = shard("one", "hash", 1);
    Path newer = shard("two", "hash", 2);
    Path manifest = newer.resolve("experiment.json");
    Files.writeString(
        manifest,
        Files.readString(manifest).replaceFirst("(?<=product_version\": \")[^\"]*", "9.9"));

    assertThatThrownBy(() -> StoredRuns.open(List.of(older, newer)))
        .hasMessageContaining("different version of topbench's lns (9.9, not");
  }
}
