package org.topbench.analysis.throughput;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import one.convert.Arguments;
import one.convert.FlameGraph;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Question;
import org.topbench.analysis.records.Measurement;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Markup;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** The hottest methods and the flame graph of each benchmark that the Flight Recorder sampled. */
final class ProfileChapter {
  private static final int MOST_METHODS = 15;
  private static final int FRAME_PIXELS = 16;
  private static final int HEADER_PIXELS = 130;

  private ProfileChapter() {}

  static void write(BenchmarkRun run, Chapter chapter) throws IOException {
    for (Measurement each : run.measurements()) {
      write(each.described(), each, chapter);
    }
    for (Measurement each : run.baseline()) {
      write("the baseline's " + each.described(), each, chapter);
    }
  }

  private static void write(String subject, Measurement measurement, Chapter chapter)
      throws IOException {
    Map<String, Long> stacks = measurement.annotations().stacks();
    Map<String, Long> own = new TreeMap<>();
    Map<String, Long> total = new HashMap<>();
    stacks.forEach(
        (stack, samples) -> {
          List<String> methods = List.of(stack.split(";", -1));
          own.merge(methods.get(methods.size() - 1), samples, Long::sum);
          Set.copyOf(methods).forEach(method -> total.merge(method, samples, Long::sum));
        });
    long samples = stacks.values().stream().mapToLong(Long::longValue).sum();
    if (samples <= 0) {
      return;
    }
    List<Map.Entry<String, Long>> hottest =
        own.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .limit(MOST_METHODS)
            .toList();
    String name = measurement.suite() + "-" + measurement.variant() + "-" + measurement.instance();
    Table table =
        new Table(
                "hottest-" + name,
                "The hottest methods of %s, in %s of the Flight Recorder."
                    .formatted(subject, Numbers.count(samples, "sample")))
            .text("Method")
            .number("Itself (%)", 1)
            .number("With what it calls (%)", 1);
    List<String> shares = new ArrayList<>();
    for (Map.Entry<String, Long> each : hottest) {
      double itself = 100.0 * each.getValue() / samples;
      table.row(each.getKey(), itself, 100.0 * total.getOrDefault(each.getKey(), 0L) / samples);
      shares.add(each.getKey() + " (" + Numbers.fixed(itself, 0) + "%)");
    }
    String sentence =
        "In %s, the most time goes to %s."
            .formatted(subject, Sentences.list(shares.stream().limit(3).toList()));
    int depth =
        stacks.keySet().stream().mapToInt(stack -> stack.split(";", -1).length).max().orElse(0);
    chapter
        .finding(sentence)
        .table(table)
        .embed(
            "flame-" + name,
            "The flame graph of "
                + subject
                + ". A method is as wide as its share of the samples, and stands on its caller. Click one to zoom.",
            flameGraph(stacks),
            HEADER_PIXELS + FRAME_PIXELS * depth)
        .answer(Question.PROFILE, "Where does the time go?", sentence);
  }

  private static String flameGraph(Map<String, Long> stacks) throws IOException {
    StringBuilder collapsed = new StringBuilder();
    // The library writes names into a script, which an angle bracket could end. _[j] marks Java.
    for (Map.Entry<String, Long> stack : stacks.entrySet()) {
      String methods = Markup.oneLine(stack.getKey()).replace('<', '‹').replace('>', '›');
      collapsed.append(methods.replace(";", "_[j];") + "_[j] " + stack.getValue() + "\n");
    }
    FlameGraph graph = new FlameGraph(new Arguments());
    graph.parseCollapsed(new StringReader(collapsed.toString()));
    ByteArrayOutputStream html = new ByteArrayOutputStream();
    graph.dump(new PrintStream(html, true, StandardCharsets.UTF_8));
    // It is drawn once, at its frame's width, which is 0 while its chapter is closed.
    return html.toString(StandardCharsets.UTF_8)
        + "<script>onresize = () => location.reload()</script>\n";
  }
}
