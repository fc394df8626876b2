package org.topbench.instances.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;

/** One pass over a file's lines, whatever ends them. */
final class Lines extends Lookahead<Line> {
  private final RowLimit limit;
  private final BufferedReader reader;
  private long number;

  Lines(TextFile file) {
    limit = new RowLimit(file);
    reader = new BufferedReader(limit);
  }

  @Override
  Optional<Line> read() {
    try {
      while (true) {
        limit.startRow(++number);
        String raw = reader.readLine();
        if (raw == null) {
          return Optional.empty();
        }
        String text = Words.clean(raw);
        if (!text.isEmpty() && !Words.isRemark(text)) {
          return Optional.of(new Line(number, text));
        }
        limit.countBlankRow();
      }
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
  }
}
