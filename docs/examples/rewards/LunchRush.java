import java.util.random.RandomGenerator;
import org.topbench.solver.rewards.RewardModel;
import org.topbench.solver.rewards.Visit;

/** Customers buy most in the middle of the shift, and one time in ten they are out. */
public final class LunchRush implements RewardModel {
  private static final double CHANCE_IN = 0.9;

  @Override
  public double sample(Visit visit, RandomGenerator random) {
    return random.nextDouble() < CHANCE_IN ? sale(visit) : 0;
  }

  @Override
  public double expected(Visit visit) {
    return CHANCE_IN * sale(visit);
  }

  private static double sale(Visit visit) {
    double elapsed = visit.tmax() > 0 ? visit.arrival() / visit.tmax() : 0;
    return visit.baseReward() * (0.5 + Math.sin(Math.PI * elapsed));
  }
}
