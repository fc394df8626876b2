package org.topbench.instances.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.topbench.instances.text.Remark;
import org.topbench.solver.model.Instance;

/** An instance with all that a solver must not see: its name, its map and its best-known value. */
public final class Problem {
  private final String name;
  private final Content content;
  private final Optional<Path> file;
  private final Optional<BestKnown> bestKnown;
  private final List<Remark> remarks;

  private record Content(
      Instance instance,
      NodeNames names,
      Optional<Geometry> geometry,
      String hash,
      Conventions conventions) {}

  private Problem(
      String name,
      Content content,
      Optional<Path> file,
      Optional<BestKnown> bestKnown,
      List<Remark> remarks) {
    this.name = name;
    this.content = content;
    this.file = file;
    this.bestKnown = bestKnown;
    this.remarks = remarks;
  }

  /** Describes an instance. Unless its times are a matrix, they must be the geometry's. */
  public static Problem of(
      String name, Instance instance, NodeNames names, Optional<Geometry> geometry) {
    String hash = ContentHash.of(instance, geometry.filter(g -> !hasMatrix(instance)));
    Content content = new Content(instance, names, geometry, hash, Conventions.PLAIN);
    return new Problem(name, content, Optional.empty(), Optional.empty(), List.of());
  }

  private static boolean hasMatrix(Instance instance) {
    return instance.times().embedding().length == 0;
  }

  /** Returns whether the times are given pair by pair, so that a map is only for show. */
  public boolean hasMatrix() {
    return hasMatrix(instance());
  }

  public Problem withName(String other) {
    return new Problem(other, content, file, bestKnown, remarks);
  }

  public Problem withFile(Path path) {
    return new Problem(name, content, Optional.of(path.toAbsolutePath()), bestKnown, remarks);
  }

  public Problem withBestKnown(BestKnown value) {
    return new Problem(name, content, file, Optional.of(value), remarks);
  }

  public Problem withConventions(Conventions conventions) {
    return new Problem(
        name,
        new Content(instance(), names(), geometry(), hash(), conventions),
        file,
        bestKnown,
        remarks);
  }

  public Problem withRemarks(List<Remark> more) {
    List<Remark> all = Stream.concat(remarks.stream(), more.stream()).distinct().toList();
    return new Problem(name, content, file, bestKnown, all);
  }

  public Problem withWarnings(List<String> more) {
    return withRemarks(more.stream().map(text -> new Remark(true, "", text)).toList());
  }

  public Conventions conventions() {
    return content.conventions();
  }

  public String name() {
    return name;
  }

  public Instance instance() {
    return content.instance();
  }

  /** Returns 32 hexadecimal digits that follow from the parsed numbers alone. */
  public String hash() {
    return content.hash();
  }

  public Optional<BestKnown> bestKnown() {
    return bestKnown;
  }

  /** Returns the file that it was read from. A generated instance has none. */
  public Optional<Path> file() {
    return file;
  }

  /** Returns an INSTANCE argument that names this problem from any folder. */
  public String source() {
    return file.map(Path::toString).orElse(name);
  }

  public NodeNames names() {
    return content.names();
  }

  public String nodeName(int node) {
    return names().get(node);
  }

  /** Returns the coordinates, which an instance with a matrix may lack. */
  public Optional<Geometry> geometry() {
    return content.geometry();
  }

  /** Returns what the user should hear about how the input was read. */
  public List<Remark> remarks() {
    return remarks;
  }
}
