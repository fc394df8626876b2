package org.topbench.bench.experiment;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.topbench.solver.model.InvalidInputException;

/** Finds the files behind a user's class: its own, and those of the classes that it refers to. */
final class ClassFiles {
  private static final Pattern CLASS_NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$/]*");

  private ClassFiles() {}

  /**
   * Returns class files and jars by their names without a folder, less the JDK's and topbench's.
   */
  static Map<String, Path> of(String className) {
    Map<String, Path> files = new TreeMap<>();
    Optional<Path> product = locate(ClassFiles.class.getName().replace('.', '/'));
    Deque<String> waiting = new ArrayDeque<>(List.of(className.replace('.', '/')));
    Set<String> seen = new HashSet<>(waiting);
    while (!waiting.isEmpty()) {
      String name = waiting.remove();
      Optional<Path> file = locate(name);
      if (file.isPresent() && !file.equals(product) && !name.startsWith("org/topbench/solver/")) {
        boolean loose = file.get().toString().endsWith(".class");
        files.put(loose ? name + ".class" : String.valueOf(file.get().getFileName()), file.get());
        // Any word of the file may be a class's name. A wrong guess only finds nothing.
        CLASS_NAME
            .matcher(loose ? words(file.get()) : "")
            .results()
            .map(MatchResult::group)
            .filter(seen::add)
            .forEach(waiting::add);
      }
    }
    return files;
  }

  /** Returns the texts among a class file's constants, a line each. */
  private static String words(Path classFile) {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(classFile)))) {
      in.skipNBytes(Long.BYTES);
      StringBuilder words = new StringBuilder();
      for (int left = in.readUnsignedShort() - 1; left > 0; left--) {
        // The tags and sizes are those of the JVM specification, section 4.4.
        switch (in.readUnsignedByte()) {
          case 1 -> words.append(in.readUTF()).append('\n');
          case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
          case 15 -> in.skipNBytes(3);
          case 5, 6 -> {
            in.skipNBytes(8);
            left--;
          }
          default -> in.skipNBytes(4);
        }
      }
      return words.toString();
    } catch (IOException damaged) {
      throw new InvalidInputException(classFile + " cannot be read as a class", damaged);
    }
  }

  private static Optional<Path> locate(String name) {
    URL found = Thread.currentThread().getContextClassLoader().getResource(name + ".class");
    String address = String.valueOf(found).replaceFirst("^jar:(.*?)!/.*", "$1");
    return address.startsWith("file:")
        ? Optional.of(Path.of(URI.create(address)))
        : Optional.empty();
  }
}
