package org.topbench.analysis.records;

/** Stored results that cannot be used. The message names the cause and is fit to show as it is. */
public final class StoredDataException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StoredDataException(String message) {
    super(message);
  }

  public StoredDataException(String message, Throwable cause) {
    super(message, cause);
  }
}
