package org.topbench.bench.external;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the files that a command names: its program, its scripts, its classes and its settings. */
final class CommandFiles {
  /** What may stand around a file's name in one word: --config=a.json, a.jar:b.jar, "sh x.sh". */
  private static final Pattern SEPARATORS = Pattern.compile("[\\s=,;@'\"]+|(?<!^[A-Za-z]):");

  private static final Set<String> CLASS_PATH_OPTIONS = Set.of("-cp", "-classpath", "--class-path");

  private CommandFiles() {}

  /** Returns the files that exist now, by their names as written. The first word is the program. */
  static Map<String, Path> in(List<String> words) {
    Map<String, Path> files = new TreeMap<>();
    onSearchPath(words.get(0)).ifPresent(program -> files.put(words.get(0), program));
    for (int index = 0; index < words.size(); index++) {
      String word = words.get(index);
      boolean classPath = index > 0 && CLASS_PATH_OPTIONS.contains(words.get(index - 1));
      for (String name : Stream.concat(Stream.of(word), SEPARATORS.splitAsStream(word)).toList()) {
        path(name)
            .filter(CommandFiles::isStoredFile)
            .ifPresent(file -> files.putIfAbsent(name, file));
        if (classPath) {
          path(name.replaceFirst("\\*$", "."))
              .filter(Files::isDirectory)
              .ifPresent(
                  folder -> addClasses(folder, name.endsWith("*") ? ".jar" : ".class", files));
        }
      }
    }
    return files;
  }

  private static Optional<Path> onSearchPath(String program) {
    if (program.contains("/") || program.contains(File.separator)) {
      return Optional.empty();
    }
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .flatMap(
            folder ->
                Stream.of("", ".exe").map(ending -> folder + File.separator + program + ending))
        .flatMap(name -> path(name).stream())
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  private static void addClasses(Path folder, String ending, Map<String, Path> files) {
    try (Stream<Path> inside = Files.walk(folder, ending.equals(".jar") ? 1 : Integer.MAX_VALUE)) {
      inside
          .filter(file -> file.toString().endsWith(ending))
          .forEach(file -> files.put(file.normalize().toString(), file));
    } catch (IOException | UncheckedIOException unreadable) {
      // The program will not get further either, and says so itself.
      return;
    }
  }

  private static boolean isStoredFile(Path file) {
    return Files.isRegularFile(file) && Files.isReadable(file) && !isStream(file);
  }

  /** Returns whether a path means something else to each process, as /dev/stdin does. */
  static boolean isStream(Path file) {
    return file.toString().matches("/(dev/(fd/|std)|proc/|sys/).*");
  }

  private static Optional<Path> path(String name) {
    try {
      return name.isEmpty() ? Optional.empty() : Optional.of(Path.of(name));
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    }
  }
}
