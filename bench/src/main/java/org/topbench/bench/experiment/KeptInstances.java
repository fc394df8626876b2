package org.topbench.bench.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.topbench.analysis.records.AtomicFile;
import org.topbench.analysis.records.InstanceFacts;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.RunsFile;
import org.topbench.analysis.records.StoredRuns;
import org.topbench.instances.catalogue.Catalogue;
import org.topbench.instances.catalogue.Library;
import org.topbench.instances.formats.JsonFormat;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.InvalidInputException;

/**
 * The instances of a stored experiment: the catalogue's by name, and others from the folder's own
 * copies.
 */
public final class KeptInstances {
  private final StoredRuns stored;
  private final Library library = Library.standard();
  private final Map<String, Problem> byHash = new HashMap<>();
  private final boolean replaced;

  /** Takes the user's own files in place of those, if any are given. */
  public KeptInstances(StoredRuns stored, List<Problem> given) {
    this.stored = stored;
    given.forEach(problem -> byHash.put(problem.hash(), problem));
    replaced = !given.isEmpty();
  }

  /** Copies each problem that the catalogue does not hold, with all that options changed in it. */
  static void write(Path folder, List<Problem> problems) throws IOException {

    Catalogue catalogue = Catalogue.standard();

    for (Problem problem : problems) {
      Path copy = Manifest.instanceCopy(folder, problem.hash());
      if (!lists(catalogue, problem.name(), problem.hash()) && !Files.exists(copy)) {
        AtomicFile.write(copy, JsonFormat.write(problem));
      }
    }
  }

  /**
   * Returns the very instance that the runs of this name were made on.
   *
   * @throws InvalidInputException if it cannot be had
   */
  public Problem named(String name) {
    InstanceFacts facts = stored.instances().get(name);
    if (facts == null) {
      throw new InvalidInputException(
          RunsFile.FILE + " has runs on " + name + ", which " + Manifest.FILE + " does not list");
    }
    return byHash.computeIfAbsent(facts.hash(), hash -> load(facts)).withName(name);
  }

  private static boolean lists(Catalogue catalogue, String name, String hash) {
    return catalogue.named(name).filter(entry -> entry.hash().equals(hash)).isPresent();
  }

  private Problem load(InstanceFacts facts) {
    if (replaced) {
      throw new InvalidInputException(
          "none of the given instances has the content that "
              + facts.name()
              + " had in the experiment; give its file, with the same input options");
    }
    Optional<Path> copy = stored.copyOf(facts);

    if (copy.isEmpty() && !lists(library.catalogue(), facts.name(), facts.hash())) {
      throw new InvalidInputException(
          "the folder has no copy of the instance "
              + facts.name()
              + "; name its file with --instances");
    }
    Problem problem = library.one(copy.map(Path::toString).orElse(facts.name()));
    if (!problem.hash().equals(facts.hash())) {
      throw new InvalidInputException(
          problem.source()
              + " is not the "
              + facts.name()
              + " of the experiment; name that one with --instances");
    }
    return problem;
  }
}
