package org.topbench.bench.throughput;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Collection;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.topbench.analysis.records.AtomicFile;

/** JMH's JSON for all the jobs so far, without local paths, so that it can be published. */
final class JmhFile {
  private final Path file;
  private final JsonArray results = new JsonArray();

  JmhFile(Path file) {
    this.file = file;
  }

  /** Adds a job's results and replaces the file, so an interrupted run keeps what it finished. */
  void add(Job job, Collection<RunResult> more) throws IOException {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    ResultFormatFactory.getInstance(ResultFormatType.JSON, new PrintStream(json, true, UTF_8))
        .writeOut(more);
    for (JsonElement element : JsonParser.parseString(json.toString(UTF_8)).getAsJsonArray()) {
      JsonObject result = element.getAsJsonObject();
      job.problem()
          .ifPresent(
              problem -> result.getAsJsonObject("params").addProperty("instance", problem.name()));
      result.addProperty("jvm", "java");
      result
          .getAsJsonArray("jvmArgs")
          .asList()
          .removeIf(argument -> argument.getAsString().startsWith(Snapshots.OWN_PROPERTIES));
      results.add(result);
    }
    AtomicFile.write(
        file,
        new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(results)
            + "\n");
  }
}
