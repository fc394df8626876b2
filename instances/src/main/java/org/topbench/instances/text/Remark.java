package org.topbench.instances.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Something that a user should hear about how a file was read.
 *
 * @param warning whether the user may have meant something else
 * @param source the file's name, or empty
 * @param text what was done
 */
public record Remark(boolean warning, String source, String text) {

  @Override
  public String toString() {
    return source.isEmpty() ? text : source + ": " + text;
  }

  /** Returns a line for each remark. What holds for several files is said once. */
  public static List<String> lines(Collection<Remark> remarks) {
    Map<Remark, Set<String>> sources = new LinkedHashMap<>();
    for (Remark remark : remarks) {
      sources
          .computeIfAbsent(new Remark(remark.warning, "", remark.text), r -> new LinkedHashSet<>())
          .add(remark.source);
    }
    List<String> lines = new ArrayList<>();
    sources.forEach(
        (remark, files) -> {
          String first = files.iterator().next();
          String all = files.size() == 1 ? first : first + " and " + (files.size() - 1) + " more";
          lines.add(
              (remark.warning ? "warning: " : "note: ") + new Remark(false, all, remark.text));
        });
    return lines;
  }
}
