import org.topbench.solver.kit.Merge;
import org.topbench.solver.kit.MergePreference;

/** The paper's preference, in which rewards count for less the further apart they lie. */
public final class Nearby implements MergePreference {
  @Override
  public double of(Merge merge) {
    double rewards = merge.tailReward() + merge.headReward();
    double nearness = Math.exp(-20 * merge.time() / merge.tmax());
    return merge.alpha() * merge.saving() + (1 - merge.alpha()) * rewards * nearness;
  }
}
