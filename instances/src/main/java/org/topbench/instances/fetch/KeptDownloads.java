package org.topbench.instances.fetch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The verified files of a download that has not finished, which the next one need not ask for. */
final class KeptDownloads implements Source {
  private final Path folder;

  KeptDownloads(Path setFolder) {
    folder = setFolder.resolveSibling("." + setFolder.getFileName() + ".partial");
  }

  @Override
  public List<byte[]> copies(String fileName) throws IOException {
    Path file = folder.resolve(fileName);
    return Files.isRegularFile(file) ? List.of(Files.readAllBytes(file)) : List.of();
  }

  /** A file that is cut short here fails its hash, and is downloaded again. */
  void keep(String fileName, byte[] bytes) throws IOException {
    Installer.write(folder.resolve(fileName), bytes);
  }

  void clear() throws IOException {
    Installer.remove(folder);
  }
}
