package org.topbench.analysis.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunsFileTest {
  private static final String AWKWARD = "=+-@'\",;\\\n\r\t nse%é<";

  @TempDir Path folder;

  @Test
  void anyTextComesBackAsItWasAndEachRunIsOneLine() throws IOException {
    Random random = new Random(1);
    List<RunRecord> runs = IntStream.range(0, 500).mapToObj(k -> awkwardRun(random)).toList();

    write(runs);

    assertThat(read()).isEqualTo(runs);
    assertThat(Files.readAllLines(file())).hasSize(1 + runs.size());
  }

  @Test
  void namesStayTextAndNegativeGapsStayNumbers() throws IOException {
    RunKey key = new RunKey("=1+1", Configuration.of("lns").with("beta", "0.3"), 7);

    write(List.of(Runs.of(key, 210, OptionalDouble.of(200), 0.000012)));

    assertThat(Files.readAllLines(file()).get(0))
        .startsWith("instance,algorithm,beta,iterations,seed,reward,bks,gap_percent,seconds,");
    assertThat(Files.readAllLines(file()).get(1))
        .startsWith("'=1+1,lns,0.3,0,7,210,200,-5,0.000012,");
  }

  @Test
  void aFileCutAtAnyByteKeepsItsWholeRowsAndIsCompletedToTheSameBytes() throws IOException {
    Random random = new Random(2);
    List<RunRecord> runs = List.of(awkwardRun(random), awkwardRun(random));
    write(runs);
    byte[] whole = Files.readAllBytes(file());
    int lines = 0;

    for (int length = 0; length < whole.length; length++) {
      Files.write(file(), Arrays.copyOf(whole, length));
      int kept = Math.max(0, lines - 1);
      assertThat(read()).isEqualTo(runs.subList(0, kept));
      write(runs.subList(kept, runs.size()));
      assertThat(file()).hasBinaryContent(whole);
      lines += whole[length] == '\n' ? 1 : 0;
    }
  }

  @Test
  void aByteOrderMarkAndWindowsLineEndsChangeNothing() throws IOException {
    List<RunRecord> runs = List.of(awkwardRun(new Random(3)));
    write(runs);

    Files.writeString(file(), "\uFEFF" + Files.readString(file()).replace("\n", "\r\n"));

    assertThat(read()).isEqualTo(runs);
  }

  @Test
  void aDamagedRowIsNamedByItsLine() throws IOException {
    RunRecord run =
        Runs.of(new RunKey("a", Configuration.of("lns"), 1), 210, OptionalDouble.empty(), 1);
    write(List.of(run));
    String clean = Files.readString(file());

    Files.writeString(file(), clean.replace("210", "NaN"));
    assertThatThrownBy(this::read).hasMessageContaining("runs.csv, line 2: 'NaN' is not a finite");
    Files.writeString(file(), clean + "a,lns\n");
    assertThatThrownBy(this::read).hasMessageContaining("runs.csv, line 3: the row has 2 cells");
  }

  @Test
  void someoneElsesFileIsNeitherReadNorChanged() throws IOException {
    Files.writeString(file(), "name,score\nmine,1");

    assertThatThrownBy(this::read).hasMessageContaining("there is no column 'instance'");
    assertThatThrownBy(() -> write(List.of())).isInstanceOf(StoredDataException.class);
    assertThat(file()).hasContent("name,score\nmine,1");
  }

  private static RunRecord awkwardRun(Random random) {
    boolean failed = random.nextBoolean();
    return new RunRecord(
        text(random),
        new Configuration(
            text(random),
            Map.of(text(random), text(random), "beta", text(random)),
            text(random),
            random.nextBoolean() ? OptionalLong.of(100) : OptionalLong.empty(),
            random.nextBoolean() ? OptionalDouble.of(1e-7) : OptionalDouble.empty(),
            2),
        random.nextLong(),
        failed ? 0 : random.nextDouble() * 1e12,
        OptionalDouble.of(random.nextDouble()),
        OptionalDouble.of(random.nextInt(3)),
        42,
        0.25,
        21,
        failed ? Optional.of(text(random)) : Optional.empty(),
        new Trace(List.of(new Trace.Point(0, 0.001, 5), new Trace.Point(9, 0.2, 7.5))),
        Map.of(text(random), text(random)));
  }

  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    random
        .ints(random.nextInt(6), 0, AWKWARD.length())
        .forEach(k -> text.append(AWKWARD.charAt(k)));
    return text.toString();
  }

  private Path file() {
    return folder.resolve(RunsFile.FILE);
  }

  private void write(List<RunRecord> runs) throws IOException {
    try (RunsFile file = RunsFile.append(folder)) {
      for (RunRecord run : runs) {
        file.add(run);
      }
    }
  }

  private List<RunRecord> read() throws IOException {
    List<RunRecord> runs = new ArrayList<>();
    RunsFile.read(folder, runs::add);
    return runs;
  }
}
