package org.topbench.instances.fetch;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Somewhere that a set's files come from. */
interface Source extends Closeable {
  /** No catalogued file comes near this size, so more of one is never read. */
  int MAX_FILE_BYTES = 1 << 20;

  /** Returns the content of each file of this name, of which an archive may hold several. */
  List<byte[]> copies(String fileName) throws IOException;

  @Override
  default void close() throws IOException {}
}
