package org.topbench.instances.fetch;

import java.io.IOException;
import java.nio.file.Path;

/** Renames a file or folder onto another, all at once. */
public interface FileMove {
  void move(Path from, Path to) throws IOException;
}
