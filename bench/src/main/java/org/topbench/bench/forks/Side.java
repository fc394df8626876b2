package org.topbench.bench.forks;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.topbench.analysis.records.JmhFile;
import org.topbench.bench.external.CommandTemplate;
import org.topbench.instances.text.Words;
import org.topbench.solver.model.InvalidInputException;

/**
 * A build in a JVM.
 *
 * @param name what the results call it
 * @param build its classes
 * @param java its JVM's executable, unless that is the running one
 * @param options what it adds to the running JVM's options
 */
public record Side(String name, Build build, Optional<String> java, List<String> options) {
  public static final String OWN = "this build";

  /** Returns this build in this JVM. */
  public static Side current() {
    return new Side(OWN, Build.current(), Optional.empty(), List.of());
  }

  /** Returns its build in the JVM of NAME=OPTIONS. The first option may be a JDK or its java. */
  public Side inJvm(String definition) {
    String[] parts = definition.split("=", 2);
    if (parts.length < 2 || parts[0].isBlank() || parts[0].startsWith("-")) {
      throw new InvalidInputException(
          "--jvm takes NAME=OPTIONS, as in g1=-XX:+UseG1GC, not " + Words.quote(definition));
    }
    List<String> words = new ArrayList<>(CommandTemplate.split(parts[1]));
    Optional<String> jdk =
        words.isEmpty() || words.get(0).startsWith("-")
            ? Optional.empty()
            : Optional.of(words.remove(0));
    return new Side(Words.clean(parts[0]), build, jdk.map(Side::executable), List.copyOf(words));
  }

  private static String executable(String jdk) {
    return Stream.of("", "bin/java", "bin/java.exe", "Contents/Home/bin/java")
        .map(Path.of(jdk).toAbsolutePath()::resolve)
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "--jvm: " + Words.quote(jdk) + " is no option, and no JDK with a bin/java"))
        .toString();
  }

  public Side with(String otherName, Build other) {
    return new Side(otherName, other, java, options);
  }

  /** Returns the options that the running JVM was given by its user. */
  public static List<String> inheritedOptions() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !option.matches(JmhFile.OWN_OPTION))
        .toList();
  }
}
