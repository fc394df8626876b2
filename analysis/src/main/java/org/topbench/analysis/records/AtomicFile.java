package org.topbench.analysis.records;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Replaces a file all at once, so that a crash or a full disk leaves the old one whole. */
public final class AtomicFile {
  private static final int MOVE_ATTEMPTS = 9;
  private static final long FIRST_WAIT_MILLIS = 10;

  private AtomicFile() {}

  /** Writes UTF-8 text, and creates the file's folder if need be. */
  public static void write(Path file, String text) throws IOException {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes bytes, and creates the file's folder if need be. */
  public static void write(Path file, byte[] content) throws IOException {
    Path draft =
        file.toAbsolutePath()
            .resolveSibling("." + file.getFileName() + "." + ProcessHandle.current().pid());
    Path folder = draft.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try {
      Files.write(draft, content);
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(false);
      }
      move(draft, file);
    } catch (IOException fault) {
      throw named(file, fault);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Returns a failure to write as one that names its file, which that of a full disk does not. */
  public static IOException named(Path file, IOException fault) {
    return fault instanceof FileSystemException
        ? fault
        : new IOException(file + ": " + fault.getMessage(), fault);
  }

  /**
   * Renames a file or folder onto another. Windows refuses that while a viewer or a virus scanner
   * has either open, so it is tried for some seconds.
   */
  public static void move(Path from, Path to) throws IOException {
    retrying(() -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
  }

  /** One attempt at a move. */
  interface Attempt {
    Path make() throws IOException;
  }

  static void retrying(Attempt move) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        move.make();
        return;
      } catch (FileSystemException fault) {
        // A sharing violation has no class of its own.
        boolean inUse =
            fault instanceof AccessDeniedException || fault.getClass() == FileSystemException.class;
        if (!inUse || attempt == MOVE_ATTEMPTS) {
          throw fault;
        }
        LockSupport.parkNanos(Duration.ofMillis(FIRST_WAIT_MILLIS << (attempt - 1)).toNanos());
      }
    }
  }
}
