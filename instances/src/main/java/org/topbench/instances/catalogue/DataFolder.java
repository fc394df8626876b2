package org.topbench.instances.catalogue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Where the public sets live. */
public final class DataFolder {
  private DataFolder() {}

  /** Returns {@code $TOPBENCH_DATA}, or else a folder in the user's cache. */
  public static Path standard() {
    return of(System.getenv(), System.getProperty("os.name"), System.getProperty("user.home"));
  }

  /** Returns topbench's folder in the user's cache. */
  public static Path cache() {
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.remove("TOPBENCH_DATA");
    return of(environment, System.getProperty("os.name"), System.getProperty("user.home"));
  }

  static Path of(Map<String, String> environment, String system, String home) {
    Optional<Path> chosen = variable(environment, "TOPBENCH_DATA");
    if (chosen.isPresent()) {
      return chosen.get();
    }
    Path user = variable(environment, "HOME").orElseGet(() -> Path.of(home));
    String name = system.toLowerCase(Locale.ROOT);
    Path cache;
    if (name.startsWith("windows")) {
      cache = variable(environment, "LOCALAPPDATA").orElse(user.resolve("AppData/Local"));
    } else if (name.startsWith("mac")) {
      cache = user.resolve("Library/Caches");
    } else {
      cache = variable(environment, "XDG_CACHE_HOME").orElse(user.resolve(".cache"));
    }
    return cache.resolve("topbench");
  }

  private static Optional<Path> variable(Map<String, String> environment, String name) {
    return Optional.ofNullable(environment.get(name)).filter(v -> !v.isBlank()).map(Path::of);
  }
}
