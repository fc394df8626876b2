package org.topbench.analysis.records;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The hashes of the files behind each external solver and {@code class:} black box, which a
 * manifest keeps among its settings so that one name never stands for two programs unnoticed.
 */
public final class CodeHashes {
  private static final String HASH = "code ";
  private static final String MIXED = "mixed code ";

  /** A file of an external solver or a black box, whose name {@code owner} has no space. */
  public record CodeFile(String owner, String file) {
    /** Returns the name of the setting that holds this file's hash. */
    public String setting() {
      return HASH + owner + " " + file;
    }

    /** Returns the name of the setting that says that stored runs come from several versions. */
    public String mixedSetting() {
      return MIXED + owner + " " + file;
    }

    @Override
    public String toString() {
      return file + " of " + owner;
    }
  }

  private CodeHashes() {}

  public static boolean isSetting(String name) {
    return name.startsWith(HASH) || name.startsWith(MIXED);
  }

  /** Returns the files that have a hash in both settings, but not the same one. */
  public static List<CodeFile> changed(Map<String, String> before, Map<String, String> after) {
    return files(before, HASH).stream()
        .filter(file -> after.containsKey(file.setting()))
        .filter(file -> !Objects.equals(before.get(file.setting()), after.get(file.setting())))
        .toList();
  }

  /** Returns the files of which the settings say that stored runs come from several versions. */
  public static List<CodeFile> mixed(Map<String, String> settings) {
    return files(settings, MIXED);
  }

  /** Notes in {@code settings} that stored runs come from several versions of these files. */
  public static void markMixed(List<CodeFile> files, Map<String, String> settings) {
    files.forEach(file -> settings.put(file.mixedSetting(), "true"));
  }

  /** Copies the settings about code, and no others. */
  public static void copy(Map<String, String> from, Map<String, String> to) {
    from.forEach(
        (name, value) -> {
          if (isSetting(name)) {
            to.put(name, value);
          }
        });
  }

  private static List<CodeFile> files(Map<String, String> settings, String prefix) {
    return settings.keySet().stream()
        .filter(name -> name.startsWith(prefix))
        .sorted()
        .map(name -> name.substring(prefix.length()).split(" ", 2))
        .filter(parts -> parts.length == 2)
        .map(parts -> new CodeFile(parts[0], parts[1]))
        .toList();
  }
}
