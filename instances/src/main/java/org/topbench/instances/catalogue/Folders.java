package org.topbench.instances.catalogue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.topbench.solver.model.InvalidInputException;

/** Finds instance files by folder and by glob. */
final class Folders {
  // What lies beside instances: hidden and lock files, notes, solutions, pictures, tables of
  // values.
  private static final Pattern COMPANION =
      Pattern.compile(
          "(?i)[.~].*|(readme|licen[cs]e|best-known)\\b.*|thumbs\\.db|desktop\\.ini"
              + "|.*\\.(sol|md|html|pdf|png|svg|zip|xls|log)");
  // Beside other instances, these are plans, matrices or the workbook that they were saved from.
  private static final Pattern SECOND_CHOICE = Pattern.compile("(?i).*\\.(json|geojson|xlsx)");

  private Folders() {}

  /** Returns the text as a path, unless this system allows no such path. */
  static Optional<Path> path(String text) {
    try {
      return Optional.of(Path.of(text));
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    }
  }

  static boolean isGlob(String text) {
    return text.contains("*") || text.contains("?") || text.matches(".*\\[[\\w-]+].*");
  }

  /** Matches whole names against {@code *}, {@code ?} and {@code [4-7]}, in any letter case. */
  static Predicate<String> glob(String glob) {
    String regex =
        Pattern.compile("\\[(?:\\w-\\w|\\w)+]|\\*+|.")
            .matcher(glob)
            .results()
            .map(part -> translate(part.group()))
            .collect(Collectors.joining());
    try {
      return Pattern.compile(regex, Pattern.CASE_INSENSITIVE).asMatchPredicate();
    } catch (IllegalArgumentException backwardRange) {
      throw new InvalidInputException("'" + glob + "' is not a valid glob", backwardRange);
    }
  }

  private static String translate(String part) {
    if (part.startsWith("*")) {
      return ".*";
    }
    if (part.equals("?")) {
      return ".";
    }
    return part.startsWith("[") && part.length() > 1 ? part : Pattern.quote(part);
  }

  /** Returns the instance files that match a glob whose last part alone has wildcards. */
  static List<Path> matching(String glob) {
    int cut = Math.max(glob.lastIndexOf('/'), glob.lastIndexOf(File.separatorChar)) + 1;
    return path(glob.substring(0, cut))
        .filter(Files::isDirectory)
        .map(folder -> files(folder, glob(glob.substring(cut))))
        .orElse(List.of());
  }

  /** Returns a folder's own instance files whose names are accepted, sorted by name. */
  static List<Path> files(Path folder, Predicate<String> accepted) {
    try (Stream<Path> children = Files.list(folder)) {
      return children
          .filter(Files::isRegularFile)
          .filter(file -> !COMPANION.matcher(nameOf(file)).matches() && accepted.test(nameOf(file)))
          .sorted(Comparator.comparing(Folders::nameOf))
          .toList();

    } catch (IOException failure) {
      throw new InvalidInputException("cannot list the folder " + folder + ": " + failure, failure);
    }
  }

  /** Returns the files that are passed over, since others of the list are likelier instances. */
  static List<Path> passedOver(List<Path> files) {
    List<Path> second =
        files.stream().filter(file -> SECOND_CHOICE.matcher(nameOf(file)).matches()).toList();
    return second.size() == files.size() ? List.of() : second;
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }
}
