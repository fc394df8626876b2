package org.topbench.instances.fetch;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Somewhere that a set's files come from. */
interface Source extends Closeable {
  /** No catalogued file comes near this size, so more of one is never read. */
  int MAX_FILE_BYTES = 1 << 20;

  /** Returns the content of each file of this name, of which an archive may hold several. */
  List<byte[]> copies(String fileName) throws IOException;

  /**
   * Returns whether a path, with either kind of separator, ends in a file's name and its folders.
   */
  static boolean endsIn(String path, String fileName) {
    return ("/" + path.replace('\\', '/'))
        .toLowerCase(Locale.ROOT)
        .endsWith("/" + fileName.toLowerCase(Locale.ROOT));
  }

  @Override
  default void close() throws IOException {}
}
