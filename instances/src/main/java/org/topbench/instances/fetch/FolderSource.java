package org.topbench.instances.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A folder, with the files in it or in its subfolders. */
final class FolderSource implements Source {
  private static final int MAX_DEPTH = 4;

  private final List<Path> files;

  FolderSource(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(folder, MAX_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      files = tree.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @Override
  public List<byte[]> copies(String fileName) throws IOException {
    List<byte[]> copies = new ArrayList<>();
    for (Path file : files) {
      if (Source.endsIn(file.toString(), fileName)) {
        try (InputStream input = Files.newInputStream(file)) {
          copies.add(input.readNBytes(MAX_FILE_BYTES));
        }
      }
    }
    return copies;
  }
}
