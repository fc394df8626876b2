package org.topbench.instances.fetch;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.topbench.instances.catalogue.Catalogue;
import org.topbench.instances.catalogue.Catalogue.Entry;
import org.topbench.instances.formats.InstanceFiles;
import org.topbench.instances.formats.ReadOptions;
import org.topbench.instances.text.TextFile;
import org.topbench.solver.model.InvalidInputException;

/**
 * Installs a public set. Nothing is installed until every file has been checked against its hash.
 */
public final class Fetcher {
  private static final int FEW_FILES = 8;
  private static final int MAX_ZIP_BYTES = 64 << 20;
  private static final int NAMES_SHOWN = 5;

  private final PublicSet set;
  private final List<Entry> entries;
  private final Path folder;
  private final FileMove mover;
  private final Downloader.Pause pause;

  public Fetcher(Catalogue catalogue, PublicSet set, Path dataFolder, FileMove mover) {
    this(catalogue, set, dataFolder, mover, Downloader::sleep);
  }

  Fetcher(
      Catalogue catalogue, PublicSet set, Path dataFolder, FileMove mover, Downloader.Pause pause) {
    this.set = set;
    Set<String> files = new HashSet<>();
    this.entries =
        catalogue.set(set.folder()).stream().filter(entry -> files.add(entry.fileName())).toList();
    this.folder = dataFolder.resolve(set.folder());
    this.mover = mover;
    this.pause = pause;
  }

  /** Returns where the set comes from by default: one archive, or else its single files. */
  public List<String> pinnedSources() {
    return List.of(set.pinnedArchive(), set.pinnedCopy());
  }

  public Path folder() {
    return folder;
  }

  /** Returns an instance of each file that is absent or altered. */
  public List<Entry> needed() {
    return entries.stream().filter(entry -> !isInstalled(entry)).toList();
  }

  private boolean isInstalled(Entry entry) {
    try {
      Path file = folder.resolve(entry.fileName());
      return InstanceFiles.read(file, entry.completed(ReadOptions.NONE))
          .hash()
          .equals(entry.hash());
    } catch (InvalidInputException absentOrMalformed) {
      return false;
    }
  }

  /**
   * Installs all the wanted files or none.
   *
   * @param sources URLs, folders or zips, of which the first that opens is used
   * @param keepAltered whether a readable file with other numbers is installed all the same
   * @param fileDone hears of each file that has been read
   * @param notes hears of retries and of altered files
   */
  public void fetch(
      List<Entry> wanted,
      List<String> sources,
      boolean keepAltered,
      Runnable fileDone,
      Consumer<String> notes)
      throws IOException {
    Path parent = folder.toAbsolutePath().resolve("..").normalize();
    if (!Files.isWritable(Files.isDirectory(parent) ? parent : Files.createDirectories(parent))) {
      throw new IOException(parent + " is read-only; set TOPBENCH_DATA to another folder");
    }
    Map<String, byte[]> files = new LinkedHashMap<>();
    List<String> missing = new ArrayList<>();
    List<String> altered = new ArrayList<>();
    KeptDownloads kept = new KeptDownloads(folder);
    List<Entry> outstanding = new ArrayList<>();
    for (Entry entry : wanted) {
      keptCopy(kept, entry)
          .ifPresentOrElse(
              copy -> {
                files.put(entry.fileName(), copy.bytes);
                fileDone.run();
              },
              () -> outstanding.add(entry));
    }
    int keptFiles = files.size();
    String from = sources.get(sources.size() - 1);
    // A few files cost less than an archive.
    try (Source source =
        openFirst(outstanding.size() > FEW_FILES ? sources : List.of(from), notes)) {
      for (Entry entry : outstanding) {
        Optional<Copy> copy = bestCopy(source, entry);
        if (copy.isEmpty()) {
          missing.add(entry.name());
        } else {
          files.put(entry.fileName(), copy.get().bytes);
          if (!copy.get().genuine) {
            altered.add(entry.name());
            notes.accept("warning: " + entry.name() + " is altered, so it has no best-known value");
          } else if (source instanceof WebSource) {
            kept.keep(entry.fileName(), copy.get().bytes);
            keptFiles++;
          }
        }
        fileDone.run();
      }
    } catch (IOException failure) {
      throw new IOException(
          failure.getMessage()
              + ". Nothing was installed"
              + (keptFiles == 0
                  ? ""
                  : " yet; the same command goes on from the files that arrived: " + keptFiles),
          failure);
    }
    refuseAny(missing, "are missing from " + sources.get(0), "");
    refuseAny(
        keepAltered ? List.of() : altered,
        "do not match their content hashes",
        "; --keep-altered installs them without best-known values");
    Installer.install(files, folder, mover);
    kept.clear();
  }

  private static Optional<Copy> keptCopy(KeptDownloads kept, Entry entry) {
    try {
      return bestCopy(kept, entry).filter(copy -> copy.genuine);
    } catch (IOException cutShort) {
      return Optional.empty();
    }
  }

  private Source openFirst(List<String> sources, Consumer<String> notes) throws IOException {
    try {
      notes.accept("Fetching " + set.folder() + " from " + sources.get(0));
      return open(sources.get(0), new Downloader(pause, notes));
    } catch (IOException failure) {
      if (sources.size() == 1 || Thread.currentThread().isInterrupted()) {
        throw failure;
      }
      notes.accept(String.valueOf(failure.getMessage()));
      return openFirst(sources.subList(1, sources.size()), notes);
    }
  }

  private static final class Copy {
    final byte[] bytes;
    final boolean genuine;

    Copy(byte[] bytes, boolean genuine) {
      this.bytes = bytes;
      this.genuine = genuine;
    }
  }

  private static Optional<Copy> bestCopy(Source source, Entry entry) throws IOException {
    Optional<Copy> altered = Optional.empty();
    Optional<InvalidInputException> fault = Optional.empty();
    // A server that states no length can cut a file short unnoticed, so a bad file is read again.
    for (int attempt = 0; attempt < 2; attempt++) {
      for (byte[] bytes : source.copies(entry.fileName())) {
        try {
          TextFile file = TextFile.of(entry.fileName(), bytes);
          if (InstanceFiles.parse(file, entry.name(), entry.completed(ReadOptions.NONE))
              .hash()
              .equals(entry.hash())) {
            return Optional.of(new Copy(bytes, true));
          }
          altered = Optional.of(new Copy(bytes, false));
        } catch (InvalidInputException malformed) {
          fault = Optional.of(malformed);
        }
      }
    }
    if (altered.isEmpty() && fault.isPresent()) {
      throw new IOException(fault.get().getMessage(), fault.get());
    }
    return altered;
  }

  private void refuseAny(List<String> names, String what, String advice) {
    if (!names.isEmpty()) {
      String shown = String.join(", ", names.stream().limit(NAMES_SHOWN).toList());
      throw new InvalidInputException(
          (names.size() + " of the " + entries.size() + " files " + what + ": " + shown)
              + (names.size() > NAMES_SHOWN ? ", ..." : "")
              + (". Nothing was installed" + advice));
    }
  }

  private Source open(String from, Downloader downloader) throws IOException {
    if (from.matches("(?i)https?://.*")) {
      URI address = address(from);
      if (!address.getPath().matches("(?i).*(\\.zip|/zip/[^/]+)")) {
        return new WebSource(address(from.endsWith("/") ? from : from + "/"), set, downloader);
      }
      byte[] zip =
          downloader
              .get(address, MAX_ZIP_BYTES)
              .orElseThrow(() -> new IOException(from + ": there is no such file (HTTP 404)"));
      return new ZipSource(
          Installer.write(Files.createTempFile("topbench", ".zip"), zip), from, true);
    }
    Path path = Path.of(from);
    if (!Files.exists(path)) {
      throw new InvalidInputException("--from " + from + " is no folder, zip or http(s) address");
    }
    return Files.isDirectory(path) ? new FolderSource(path) : new ZipSource(path, from, false);
  }

  private static URI address(String text) {
    try {
      return new URI(text).parseServerAuthority();
    } catch (URISyntaxException malformed) {
      throw new InvalidInputException("--from: " + malformed.getMessage(), malformed);
    }
  }
}
