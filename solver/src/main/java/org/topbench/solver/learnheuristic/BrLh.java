package org.topbench.solver.learnheuristic;

import java.util.List;
import java.util.Set;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.run.Algorithm;
import org.topbench.solver.run.Run;
import org.topbench.solver.run.Search;
import org.topbench.solver.savings.SavingsParameters;

/** BR-LH, the biased-randomised learnheuristic of Reyes-Rubiano et al. (2020). */
public final class BrLh implements Algorithm {
  @Override
  public String name() {
    return "br-lh";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        SavingsParameters.BETA,
        SavingsParameters.ALPHA,
        SavingsParameters.SELECTION,
        SavingsParameters.POLISH,
        LearningParameters.LEARNER,
        LearningParameters.OBSERVATIONS,
        LearningParameters.ESTIMATES,
        SavingsParameters.PREFERENCE);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(
        Trait.SEEDED,
        Trait.ITERATIVE,
        Trait.TIMED,
        Trait.PARALLEL,
        Trait.RESUMABLE,
        Trait.LEARNING);
  }

  @Override
  public Search start(Run run) {
    return new LearningMultiStart(run);
  }
}
