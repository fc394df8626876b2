package org.topbench.bench.experiment;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.topbench.analysis.records.CodeHashes;
import org.topbench.solver.classes.UserClass;

/**
 * The files behind an experiment's external solvers, and its {@code class:} algorithms, black boxes
 * and parts of BR-H.
 */
final class UserCode {

  private static final int HASH_BYTES = 16;

  private final Map<CodeHashes.CodeFile, Path> files = new LinkedHashMap<>();
  private final Map<String, String> hashes;

  UserCode(List<? extends ExperimentAlgorithm> externals, List<String> blackBoxes) {
    externals.forEach(solver -> add(solver.name(), solver.codeFiles()));
    blackBoxes.stream()
        .filter(UserClass::isNamedBy)
        .map(UserClass::canonical)
        .forEach(box -> add(box, ClassFiles.of(UserClass.nameIn(box))));
    hashes = hashAll();
  }

  private void add(String owner, Map<String, Path> named) {
    named.forEach((name, path) -> files.put(new CodeHashes.CodeFile(owner, name), path));
  }

  /** Returns the manifest's settings for the files as they were when the command began. */
  Map<String, String> settings() {
    return hashes;
  }

  /** Returns the files that have changed since. */
  List<CodeHashes.CodeFile> changed() {
    return CodeHashes.changed(hashes, hashAll());
  }

  private Map<String, String> hashAll() {
    Map<String, String> all = new TreeMap<>();
    files.forEach((file, path) -> all.put(file.setting(), hash(path)));
    return all;
  }

  private static String hash(Path file) {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest(), 0, HASH_BYTES);
    } catch (IOException unreadable) {
      return "unreadable";
    } catch (NoSuchAlgorithmException requiredOfEveryJdk) {
      throw new IllegalStateException(requiredOfEveryJdk);
    }
  }
}
