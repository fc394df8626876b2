package org.topbench.bench.cli;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.topbench.bench.experiment.AlgorithmRegistry;

/** Makes a command ready for the users' classes that its arguments name. */
final class UserClasses {
  private static final String CLASS_PATH = "java.class.path";

  private UserClasses() {}

  /**
   * Adds TOPBENCH_CLASSPATH to the class path, where no launcher has. Forks and jobs inherit it.
   */
  static void extendClassPath() {
    String further = Objects.requireNonNullElse(System.getenv("TOPBENCH_CLASSPATH"), "");
    if (further.isEmpty()
        || System.getProperty(CLASS_PATH).endsWith(File.pathSeparator + further)) {
      return;
    }
    List<URL> places = new ArrayList<>();
    for (String entry : further.split(File.pathSeparator, -1)) {
      try {
        places.add(new File(entry).toURI().toURL());
      } catch (MalformedURLException impossibleForAFile) {
        throw new IllegalStateException(impossibleForAFile);
      }
    }
    Thread.currentThread()
        .setContextClassLoader(
            new URLClassLoader(places.toArray(URL[]::new), Topbench.class.getClassLoader()));
    System.setProperty(CLASS_PATH, System.getProperty(CLASS_PATH) + File.pathSeparator + further);
  }

  /** Returns the classes that {@code --algorithm} names. */
  static List<String> algorithmsIn(List<String> arguments) {
    List<String> classes = new ArrayList<>();
    for (int at = 0; at < arguments.size(); at++) {
      if (arguments.get(at).startsWith("--algorithm=")
          || (at > 0 && arguments.get(at - 1).equals("--algorithm"))) {
        classes.addAll(
            AlgorithmRegistry.classesIn(arguments.get(at).replaceFirst("^--algorithm=", "")));
      }
    }
    return classes;
  }
}
