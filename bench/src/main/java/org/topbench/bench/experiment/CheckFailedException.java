package org.topbench.bench.experiment;

/** A result that cannot be right. The command ends with its message and exit code 1. */
public final class CheckFailedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CheckFailedException(String message) {
    super(message);
  }
}
