import org.topbench.solver.kit.PositionWeight;

/** Zipf's law over the first hundred positions. It is steeper the higher beta is. */
public final class Zipf implements PositionWeight {
  @Override
  public double of(int position, double beta) {
    return position < 100 ? Math.pow(position + 1, -1 - 3 * beta) : 0;
  }
}
