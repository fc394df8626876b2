package org.topbench.instances.fetch;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;

/** Puts verified files in place. A new set appears by one rename, so it is whole or absent. */
final class Installer {
  private Installer() {}

  static void install(Map<String, byte[]> files, Path folder, FileMove mover) throws IOException {
    Path staging =
        folder.resolveSibling("." + folder.getFileName() + "." + ProcessHandle.current().pid());
    Files.createDirectories(staging);
    try {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        write(staging.resolve(file.getKey()), file.getValue());
      }
      if (Files.isDirectory(folder)) {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
          setAside(folder.resolve(file.getKey()), file.getValue());
          mover.move(staging.resolve(file.getKey()), withFolder(folder.resolve(file.getKey())));
        }
      } else {
        mover.move(staging, folder);
      }
    } finally {
      remove(staging);
    }
  }

  /** Removes a folder that a fetch has made, with all that is in it. */
  static void remove(Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> tree = Files.walk(folder)) {
        for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  private static Path withFolder(Path file) throws IOException {
    Path folder = file.toAbsolutePath().resolveSibling("");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return file;
  }

  /** A file that differs may hold the user's own changes, so it is kept under replaced/. */
  private static void setAside(Path file, byte[] replacement) throws IOException {
    boolean same =
        Files.exists(file)
            && Files.size(file) == replacement.length
            && Arrays.equals(Files.readAllBytes(file), replacement);
    if (Files.exists(file) && !same) {
      Path shelf = Files.createDirectories(file.resolveSibling("replaced"));
      Path kept = shelf.resolve(file.getFileName());
      for (int copy = 2; Files.exists(kept); copy++) {
        kept = shelf.resolve(copy + "-" + file.getFileName());
      }
      Files.copy(file, kept);
    }
  }

  /** Writes a file. A full disk's own message would not name it. */
  static Path write(Path file, byte[] bytes) throws IOException {
    try (OutputStream output = Files.newOutputStream(withFolder(file))) {
      try {
        output.write(bytes);
      } catch (IOException fault) {
        throw new IOException(file + ": " + fault.getMessage(), fault);
      }
    }
    return file;
  }
}
