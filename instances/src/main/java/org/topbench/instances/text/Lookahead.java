package org.topbench.instances.text;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;

/** An iterator over a source that tells of its end only when it is read. */
abstract class Lookahead<T> implements Iterator<T> {
  private Optional<T> waiting = Optional.empty();

  /** Returns the next element, or nothing at the end and ever after. */
  abstract Optional<T> read();

  @Override
  public final boolean hasNext() {
    if (waiting.isEmpty()) {
      waiting = read();
    }
    return waiting.isPresent();
  }

  @Override
  public final T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    T element = waiting.orElseThrow();
    waiting = Optional.empty();
    return element;
  }
}
