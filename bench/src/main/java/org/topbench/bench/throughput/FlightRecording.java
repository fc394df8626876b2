package org.topbench.bench.throughput;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordedMethod;
import jdk.jfr.consumer.RecordingFile;
import org.openjdk.jmh.profile.JavaFlightRecorderProfiler;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.topbench.analysis.records.AtomicFile;

/** A fork's profile, from JMH's profiler for the JDK's Flight Recorder. */
final class FlightRecording {
  private static final int ITERATIONS = 4;

  /** Samples alone: the usual settings would also record the environment and its secrets. */
  private static final String SETTINGS =
      """
      <configuration version="2.0"><event name="jdk.ExecutionSample">
        <setting name="enabled">true</setting><setting name="period">1 ms</setting>
      </event></configuration>
      """;

  private final Path folder;
  private final Path settings;

  FlightRecording(Path folder) throws IOException {
    this.folder = folder;
    settings = Files.writeString(folder.resolve("samples.jfc"), SETTINGS);
  }

  ChainedOptionsBuilder addTo(ChainedOptionsBuilder options) {
    return options
        .measurementIterations(ITERATIONS)
        .measurementTime(TimeValue.seconds(1))
        .addProfiler(JavaFlightRecorderProfiler.class, "dir=" + folder + ";configName=" + settings);
  }

  /** Saves the recording, and returns the samples of each stack from the benchmark's method on. */
  Map<String, Long> keep(Path target) throws IOException {
    Path recording;
    try (Stream<Path> files = Files.walk(folder)) {
      recording =
          files
              .filter(file -> file.endsWith("profile.jfr"))
              .findFirst()
              .orElseThrow(() -> new IOException("the Flight Recorder wrote no recording"));
    }
    AtomicFile.write(target, Files.readAllBytes(recording));
    Map<String, Long> stacks = new TreeMap<>();
    for (RecordedEvent sample : RecordingFile.readAllEvents(recording)) {
      List<RecordedMethod> methods =
          sample.getStackTrace() == null
              ? List.of()
              : sample.getStackTrace().getFrames().stream().map(RecordedFrame::getMethod).toList();
      if (methods.stream()
          .anyMatch(
              method ->
                  method
                      .getType()
                      .getName()
                      .matches("org\\.topbench\\.(solver\\..*|.*Benchmark)"))) {
        stacks.merge(stack(methods), 1L, Long::sum);
      }
    }
    return stacks;
  }

  private static String stack(List<RecordedMethod> innermostFirst) {
    Deque<String> names = new ArrayDeque<>();
    for (RecordedMethod method : innermostFirst) {
      String type = method.getType().getName();
      if (type.contains("jmh_generated")) {
        break;
      }
      if (!method.isHidden()) {
        names.addFirst(type.substring(type.lastIndexOf('.') + 1) + "." + method.getName());
      }
    }
    return String.join(";", names);
  }
}
