package org.topbench.instances.solutions;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.topbench.instances.text.TextFile;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Solution;

/**
 * What a solution file says.
 *
 * @param solution its routes, as positions from 0, on the vehicles that it names
 * @param figures what it states about them
 * @param rewards the black box that its expected reward is for
 * @param hash the content hash of the instance that it is for
 * @param firstNode the number that the file gives the first node
 * @param conditions the text of its times, late, seed and standard_error, where it has them
 */
public record SolutionFile(
    Solution solution,
    Map<Figure, Double> figures,
    Optional<String> rewards,
    Optional<String> hash,
    int firstNode,
    Map<String, String> conditions) {
  /** Describes a file that states no conditions. */
  public SolutionFile(
      Solution solution,
      Map<Figure, Double> figures,
      Optional<String> rewards,
      Optional<String> hash,
      int firstNode) {
    this(solution, figures, rewards, hash, firstNode, Map.of());
  }

  /** Both depots around every customer: a longer plan cannot be feasible. */
  static final int MAX_STOPS = 3 * Instance.MAX_NODES;

  /** A number that a solution file may state. */
  public enum Figure {
    REWARD,
    EXPECTED_REWARD,
    /** The duration of all routes together. */
    COST,
    /** The distinct nodes on the routes, depots included. */
    VISITED_NODES,
    INSTANCE_NODES
  }

  /** Returns the same without its expected reward, for a check under other conditions. */
  public SolutionFile withoutExpectedReward() {
    Map<Figure, Double> kept = new HashMap<>(figures);
    kept.remove(Figure.EXPECTED_REWARD);
    return new SolutionFile(solution, kept, rewards, hash, firstNode, conditions);
  }

  /** Reads the JSON that {@code solve} prints, or an OPLib solution. */
  public static SolutionFile read(TextFile file) {
    return file.looksLikeJson() ? JsonSolution.read(file) : OplibSolution.read(file);
  }
}
