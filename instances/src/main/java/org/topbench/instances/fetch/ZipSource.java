package org.topbench.instances.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * A zip. Entries are only looked up by how their names end, so their paths never reach the disk.
 */
final class ZipSource implements Source {
  private static final int MAX_COPIES = 16;

  private final ZipFile zip;

  /** Opens a zip that messages call {@code name}. A temporary one is deleted by its closing. */
  ZipSource(Path file, String name, boolean temporary) throws IOException {
    int mode = ZipFile.OPEN_READ | (temporary ? ZipFile.OPEN_DELETE : 0);
    try {
      // This charset takes any bytes, so an odd name elsewhere in the zip does no harm.
      zip = new ZipFile(file.toFile(), mode, StandardCharsets.ISO_8859_1);
    } catch (ZipException damaged) {
      throw new IOException(name + " is not a whole zip file: " + damaged.getMessage(), damaged);
    }
  }

  @Override
  public List<byte[]> copies(String fileName) throws IOException {
    List<byte[]> copies = new ArrayList<>();
    for (ZipEntry entry :
        zip.stream().filter(e -> Source.endsIn(e.getName(), fileName)).limit(MAX_COPIES).toList()) {
      try (InputStream input = zip.getInputStream(entry)) {
        copies.add(input.readNBytes(MAX_FILE_BYTES));
      }
    }
    return copies;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
