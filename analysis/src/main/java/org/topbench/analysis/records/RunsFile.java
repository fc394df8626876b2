package org.topbench.analysis.records;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.BoundedInputStream;

/**
 * A folder's {@code runs.csv}, which only ever grows by whole lines. A last line without its line
 * end was torn by a crash, or is being written: readers skip it, and the next writer drops it.
 */
public final class RunsFile implements Closeable {
  public static final String FILE = "runs.csv";

  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();
  private static final long SYNC_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final Path path;
  // Not a channel, which an interrupted worker would close for all the others.
  private RandomAccessFile file;
  private long syncedAt = System.nanoTime();
  private boolean torn;

  private RunsFile(Path path, RandomAccessFile file) {
    this.path = path;
    this.file = file;
  }

  /** Opens a folder's rows to add more. The caller sees to it that there is one writer. */
  public static RunsFile append(Path folder) throws IOException {
    return append(folder, FILE);
  }

  /** The same, for another file of such rows. */
  public static RunsFile append(Path folder, String name) throws IOException {
    Path path = folder.resolve(name);
    RunsFile runs = new RunsFile(path, new RandomAccessFile(path.toFile(), "rw"));
    try {
      if (RunRows.isShort(runs.header())) {
        runs.rewrite(run -> true);
      }
      runs.seekEnd();
      return runs;
    } catch (IOException | UncheckedIOException | StoredDataException fault) {
      runs.file.close();
      throw fault;
    }
  }

  private String header() throws IOException {
    try (BufferedReader reader = open(path, wholeLength(file))) {
      return Objects.requireNonNullElse(reader.readLine(), "");
    }
  }

  private void seekEnd() throws IOException {
    long length = wholeLength(file);
    if (length > 0 && !header().equals(RunRows.HEADER)) {
      throw new StoredDataException(path + " has other columns than topbench writes");
    }
    file.setLength(length);
    file.seek(length);
    if (length == 0) {
      write(RunRows.HEADER + "\n");
    }
  }

  /** Hands a run to the operating system at once, so that it outlives this process. */
  public void add(RunRecord run) throws IOException {
    write(RunRows.line(run));
  }

  private synchronized void write(String line) throws IOException {
    if (torn) {
      // Space may have come free since, and a row after a torn one would damage the file.
      throw new IOException(path + ": an earlier row could not be written");
    }
    try {
      file.write(line.getBytes(StandardCharsets.UTF_8));
      if (System.nanoTime() - syncedAt > SYNC_NANOS) {
        file.getFD().sync();
        syncedAt = System.nanoTime();
      }
    } catch (IOException fault) {
      torn = true;
      throw AtomicFile.named(path, fault);
    }
  }

  /** Removes the rows of failed runs all at once, so that those runs count as not made. */
  public synchronized void dropFailures() throws IOException {
    rewrite(run -> !run.failed());
  }

  private void rewrite(Predicate<RunRecord> wanted) throws IOException {
    Path draft = path.resolveSibling("." + FILE + ".draft");
    try {
      try (RunsFile kept = new RunsFile(draft, new RandomAccessFile(draft.toFile(), "rw"))) {
        kept.file.setLength(0);
        kept.seekEnd();
        readFile(path, new RunRows(), run -> kept.addIf(wanted.test(run), run));
      }
      file.close();
      AtomicFile.move(draft, path);
    } finally {
      Files.deleteIfExists(draft);
    }
    file = new RandomAccessFile(path.toFile(), "rw");
    seekEnd();
  }

  /** Adds a run from inside a stream of them, where no checked exception can be thrown. */
  void addIf(boolean wanted, RunRecord run) {
    try {
      if (wanted) {
        add(run);
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    try (RandomAccessFile closing = file) {
      closing.getFD().sync();
    } catch (IOException fault) {
      throw AtomicFile.named(path, fault);
    }
  }

  /**
   * Streams a folder's runs in the order stored. A folder without the file has none.
   *
   * @throws StoredDataException if a row before the last is damaged
   */
  public static void read(Path folder, Consumer<RunRecord> action) throws IOException {
    readFile(folder.resolve(FILE), new RunRows(), action);
  }

  static void readFile(Path path, RunRows rows, Consumer<RunRecord> action) throws IOException {
    if (!Files.exists(path)) {
      return;
    }
    long length;
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      length = wholeLength(file);
    }
    if (length == 0) {
      return;
    }
    try (Reader reader = open(path, length);
        CSVParser parser = parser(path, reader)) {
      for (CSVRecord row : parser) {
        RunRecord run;
        try {
          run = rows.run(row);
        } catch (IllegalArgumentException damage) {
          throw new StoredDataException(
              "%s, line %s: %s. Delete the line, and the experiment's command runs it again."
                  .formatted(path, parser.getCurrentLineNumber(), damage.getMessage()),
              damage);
        }
        action.accept(run);
      }
    } catch (UncheckedIOException damage) {
      if (!(damage.getCause() instanceof CSVException)) {
        throw damage;
      }
      throw new StoredDataException(
          path + " is damaged: " + damage.getCause().getMessage(), damage);
    }
  }

  private static CSVParser parser(Path path, Reader reader) throws IOException {
    try {
      CSVParser parser = FORMAT.parse(reader);
      List<String> header = parser.getHeaderNames();
      for (String column : RunRows.COLUMNS) {
        if (!header.contains(column)) {
          throw new StoredDataException(path + ", line 1: there is no column '" + column + "'");
        }
      }
      return parser;
    } catch (IllegalArgumentException damage) {
      throw new StoredDataException(path + ", line 1: the header is damaged", damage);
    }
  }

  private static BufferedReader open(Path path, long length) throws IOException {
    InputStream whole = BoundedInputStream.builder().setPath(path).setMaxCount(length).get();
    InputStream text = BOMInputStream.builder().setInputStream(whole).get();
    return new BufferedReader(new InputStreamReader(text, StandardCharsets.UTF_8));
  }

  /** Returns the number of bytes up to and including the last line end. */
  private static long wholeLength(RandomAccessFile file) throws IOException {
    for (long length = file.length(); length > 0; length--) {
      file.seek(length - 1);
      int last = file.read();
      if (last == '\n' || last == '\r') {
        return length;
      }
    }
    return 0;
  }
}
