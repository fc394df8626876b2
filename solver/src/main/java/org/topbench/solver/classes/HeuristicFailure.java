package org.topbench.solver.classes;

import java.util.Arrays;
import java.util.stream.Collectors;

/** A run in which a user's algorithm threw something, or gave a plan that is not feasible. */
public final class HeuristicFailure extends IllegalStateException {
  private static final long serialVersionUID = 1L;
  private static final int FRAMES_SHOWN = 4;

  public HeuristicFailure(String message) {
    super(message);
  }

  /** Names the innermost calls of the user's own code. */
  public HeuristicFailure(String algorithm, Throwable thrown) {
    super(
        algorithm
            + " threw "
            + thrown
            + Arrays.stream(thrown.getStackTrace())
                .filter(
                    frame ->
                        !frame.getClassName().matches("(java|jdk|picocli|org\\.topbench)\\..*"))
                .limit(FRAMES_SHOWN)
                .map(frame -> " in " + frame)
                .collect(Collectors.joining(",")),
        thrown);
  }
}
