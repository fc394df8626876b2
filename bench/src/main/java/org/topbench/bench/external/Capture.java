package org.topbench.bench.external;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Drains a process's stream on a thread of its own, and keeps only its end. */
final class Capture {
  private static final int CHUNK_BYTES = 1 << 13;

  private final int keep;
  private final Thread reader;
  private byte[] kept = new byte[CHUNK_BYTES];
  private int size;
  private long total;

  private Capture(InputStream stream, int keep) {
    this.keep = keep;
    reader = new Thread(() -> drain(stream), "external-output");
    reader.setDaemon(true);
  }

  /** Starts to read {@code stream}, of which the last {@code keep} bytes stay available. */
  static Capture start(InputStream stream, int keep) {
    Capture capture = new Capture(stream, keep);
    capture.reader.start();
    return capture;
  }

  private void drain(InputStream stream) {
    byte[] chunk = new byte[CHUNK_BYTES];
    try (stream) {
      for (int read = stream.read(chunk); read >= 0; read = stream.read(chunk)) {
        append(chunk, read);
      }
    } catch (IOException closed) {
      // Ending a process closes its streams. What arrived until then is its output.
      return;
    }
  }

  private synchronized void append(byte[] chunk, int length) {
    if (size > 2 * keep) {
      System.arraycopy(kept, size - keep, kept, 0, keep);
      size = keep;
    }
    if (size + length > kept.length) {
      kept = Arrays.copyOf(kept, 2 * kept.length);
    }
    System.arraycopy(chunk, 0, kept, size, length);
    size += length;
    total += length;
  }

  synchronized long totalBytes() {
    return total;
  }

  /** Returns the kept text, once the stream has ended or {@code millis} have passed. */
  String text(long millis) throws InterruptedException {
    reader.join(millis);
    synchronized (this) {
      int length = Math.min(size, keep);
      return new String(kept, size - length, length, StandardCharsets.UTF_8);
    }
  }
}
