package org.topbench.bench.experiment;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.topbench.analysis.records.CodeHashes;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.RunsFile;
import org.topbench.solver.model.InvalidInputException;

/**
 * The sole right to write an experiment's folder. The operating system holds the lock and frees it
 * however the process ends, so there is never a stale one to remove.
 */
public final class FolderLock implements Closeable {
  private static final String LOCK_FILE = ".lock";
  private static final String REPORT_FILE = "index.html";

  private final Path folder;
  private final FileChannel lockFile;

  private FolderLock(Path folder, FileChannel lockFile) {
    this.folder = folder;
    this.lockFile = lockFile;
  }

  /**
   * Locks the folder, and stores the manifest if it is new or extends the stored one.
   *
   * @throws InvalidInputException if the folder is in use, or holds something that conflicts
   */
  public static FolderLock take(Experiment experiment, PrintWriter err) throws IOException {
    Path folder = experiment.folder();
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    FolderLock claim = take(folder, err);
    try {
      store(folder, experiment.manifest(), requireCompatible(experiment), err);
      return claim;
    } catch (IOException | RuntimeException fault) {
      claim.close();
      throw fault;
    }
  }

  /** Locks a folder that exists. */
  public static FolderLock take(Path folder, PrintWriter err) throws IOException {
    FileChannel lockFile =
        FileChannel.open(
            folder.resolve(LOCK_FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (!lock(lockFile, folder, err)) {
      lockFile.close();
      throw new InvalidInputException(
          "another topbench is writing to " + folder + "; wait for it, or choose another --out");
    }
    return new FolderLock(folder, lockFile);
  }

  private static boolean lock(FileChannel lockFile, Path folder, PrintWriter err) {
    try {
      return lockFile.tryLock() != null;
    } catch (OverlappingFileLockException heldHere) {
      return false;
    } catch (IOException unsupported) {
      // Some clusters mount their file systems without locks.
      err.println("warning: " + folder + " cannot be locked; do not write to it twice at once");
      return true;
    }
  }

  /**
   * Checks, without writing anything, that the experiment could be run in the folder.
   *
   * @return the files whose change is accepted, although stored runs come from them
   * @throws InvalidInputException with the differences, if it could not
   */
  public static List<CodeHashes.CodeFile> requireCompatible(Experiment experiment)
      throws IOException {
    Path folder = experiment.folder();
    Manifest wanted = experiment.manifest();
    if (!Manifest.existsIn(folder)) {
      for (String file : List.of(RunsFile.FILE, REPORT_FILE)) {
        if (Files.exists(folder.resolve(file))) {
          throw new InvalidInputException(
              "%s holds %s but no %s; choose another --out, so that it is not overwritten"
                  .formatted(folder, file, Manifest.FILE));
        }
      }
      return List.of();
    }
    Manifest stored = Manifest.read(folder);
    List<String> conflicts = Conflicts.between(stored, wanted);
    if (!conflicts.isEmpty()) {
      throw new InvalidInputException(
          folder
              + " holds an experiment that conflicts with this one:\n  "
              + String.join("\n  ", conflicts)
              + "\nIt was made by: "
              + stored.command()
              + "\nChoose another --out."
              + (stored.kind().equals("sweep") && !stored.plan().equals(wanted.plan())
                  ? " To extend a sweep, give its values together with the new ones."
                  : ""));
    }
    return experiment.algorithms().onChangedCode().mixedIn(folder, stored, wanted);
  }

  /** Returns whether the folder holds this very experiment, which has not got to its report. */
  public static boolean holdsUnfinished(Path folder, Manifest wanted) throws IOException {
    if (!Manifest.existsIn(folder) || Files.exists(folder.resolve(REPORT_FILE))) {
      return false;
    }
    Manifest stored = Manifest.read(folder);
    return stored.plan().equals(wanted.plan()) && Conflicts.between(stored, wanted).isEmpty();
  }

  private static void store(
      Path folder, Manifest wanted, List<CodeHashes.CodeFile> mixed, PrintWriter err)
      throws IOException {
    if (!Manifest.existsIn(folder)) {
      wanted.write(folder);
      return;
    }
    Manifest stored = Manifest.read(folder);
    if (!stored.machine().equals(wanted.machine())) {
      err.println(
          "warning: " + folder + " was begun on " + stored.machine() + "; times may not compare");
    }
    boolean extended = wanted.plan().isEmpty() || !Conflicts.covers(stored.plan(), wanted.plan());
    Manifest current = extended ? stored.extendedTo(wanted) : stored;
    Map<String, String> settings = new TreeMap<>(current.settings());
    CodeHashes.copy(stored.settings(), settings);
    CodeHashes.copy(wanted.settings(), settings);
    CodeHashes.markMixed(mixed, settings);
    wanted
        .settings()
        .forEach(
            (name, value) -> {
              if (name.startsWith(Manifest.NAMED)) {
                settings.put(name, value);
              }
            });
    if (!current.withSettings(settings).equals(stored)) {
      current.withSettings(settings).write(folder);
    }
  }

  /** Notes in the manifest that these files changed while runs were being made. */
  void markMixed(List<CodeHashes.CodeFile> files) throws IOException {
    if (!files.isEmpty()) {
      changeSettings(settings -> CodeHashes.markMixed(files, settings));
    }
  }

  void changeSettings(Consumer<Map<String, String>> change) throws IOException {
    Manifest stored = Manifest.read(folder);
    Map<String, String> settings = new TreeMap<>(stored.settings());
    change.accept(settings);
    stored.withSettings(settings).write(folder);
  }

  @Override
  public void close() throws IOException {
    lockFile.close();
  }
}
