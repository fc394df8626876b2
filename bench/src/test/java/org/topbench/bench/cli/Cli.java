package org.topbench.bench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** What a command printed, and how it ended. Arguments may be text, numbers or paths. */
public record Cli(int exitCode, String out, String err) {
  private static final int PATIENCE_MINUTES = 5;

  /** Runs a command in this JVM. */
  public static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code = Topbench.run(new PrintWriter(out), new PrintWriter(err), words(args));
    return new Cli(code, out.toString(), err.toString());
  }

  /** Prepares a command of the packaged jar, for an integration test. */
  public static ProcessBuilder jar(List<String> jvmOptions, Object... args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmOptions);
    // The commands are too short to gain from the optimising compiler.
    command.add("-XX:TieredStopAtLevel=1");
    command.addAll(List.of("-jar", System.getProperty("topbench.jar")));
    command.addAll(List.of(words(args)));
    return new ProcessBuilder(command);
  }

  /** Runs a process to its end. */
  public static Cli finish(ProcessBuilder builder) throws IOException, InterruptedException {
    Path out = Files.createTempFile("topbench", ".out");
    Path err = Files.createTempFile("topbench", ".err");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
        throw new AssertionError(builder.command() + " hangs: " + Files.readString(err));
      }
      return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  private static String[] words(Object... args) {
    return Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
  }
}
